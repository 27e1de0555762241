"""Puts a question to CP-SAT in a process of its own.

That can be ended even while the model is built or presolved. It also keeps the copy of HiGHS that OR-Tools brings apart
from highspy's.
"""

from collections.abc import Iterator
from functools import partial

from solver.algorithms.exact.questions import Limits, Question
from solver.messages import exact as messages
from solver.search.apart import Tell, told_steps
from solver.search.method import SLICE, Note, Step, Work


def ask(question: Question, limits: Limits, seed: int) -> Iterator[Step]:
    """The steps that the model finds. Closing the generator ends the process."""
    if not (yield from told_steps(partial(_answer, question, limits, seed), Work(SLICE))):
        yield Note(messages.ENDED_EARLY())


def _answer(question: Question, limits: Limits, seed: int, tell: Tell) -> None:
    from solver.algorithms.exact.model import answer

    answer(question, limits, seed, tell)
