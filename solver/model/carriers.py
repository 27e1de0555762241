"""What a stock of three dimensions is, going by its keys and then by its name."""

import re

from solver.model.stock import Stock

_NAMES = {
    "pallet": re.compile("pal+et|palé", re.IGNORECASE),
    "truck": re.compile(
        r"truck|trailer|lorry|\bvan\b|cami[oó]n|caminhão|carreta|f[ou]+rg|remo[lr]que|lkw|auflieger|transporter",
        re.IGNORECASE,
    ),
    "carton": re.compile("[ck]arton|parcel|caixa|caja", re.IGNORECASE),
    "container": re.compile("container|contêiner|conteneur|contenedor", re.IGNORECASE),
}


def carrier_of(stock: Stock) -> str | None:
    """A "truck", "container", "pallet" or "carton", or None if nothing tells."""
    by_keys = {"truck": stock.axles, "container": stock.door, "pallet": stock.base, "carton": stock.outside}
    by_name = (noun for noun, name in _NAMES.items() if name.search(stock.name))
    return next((noun for noun, key in by_keys.items() if key), None) or next(by_name, None)
