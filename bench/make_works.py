#!/usr/bin/env python3
"""Adds works fields to the medium shops, to measure what each costs the solver.

usage: make_works.py KIND OUT_FOLDER

KIND is `suppliers` (a supplier for each three materials, and two work centres), `cuts` (a third of each saw's time
is by the piece, and every fifth item may not be cut from offcuts) or `shortages` (any demand may be given up, at
about one and a half times what its material costs). `offcuts` lets three shops cut their kept remainders again, and
copies the cable distributor; `no-offcuts` gives the same four without that.
"""
import json
import statistics
import sys
from pathlib import Path
from typing import Any

Entry = dict[str, Any]
ROOT = Path(__file__).parent.parent
SHOPS = ROOT / "instances/shops"
WITH_OFFCUTS = [
    SHOPS / "rebar-m.json", SHOPS / "trusses-m.json", SHOPS / "steel-weeks.json", ROOT / "examples/cable.json",
]


def mean(figure: Any) -> float:
    if isinstance(figure, dict):
        return statistics.mean(mean(each) for each in figure.values())
    return statistics.mean(figure) if isinstance(figure, list) else figure


def periods(shop: Entry) -> int:
    return len(shop["periods"]) if isinstance(shop["periods"], list) else shop["periods"]


def wanted(shop: Entry) -> dict[str, float]:
    """Of each product and item, in a mean period."""
    units = {each["name"]: mean(each.get("demand", 0)) for each in shop["products"] + shop["items"]}
    for order in shop.get("orders", []):
        units[order.get("product") or order["item"]] += order["quantity"] / periods(shop)

    def draw(product: Entry, count: float) -> None:
        for name, each in product.get("parts", {}).items():
            units[name] += each * count
        for name, each in product.get("subassemblies", {}).items():
            units[name] += each * count
            draw(next(other for other in shop["products"] if other["name"] == name), each * count)

    for product, count in [(product, units[product["name"]]) for product in shop["products"]]:
        draw(product, count)
    return units


def price(shop: Entry, item: Entry) -> float:
    sold = [stock for stock in shop["stocks"] if stock.get("material") == item.get("material") and "unitCost" in stock]
    return item["length"] * min(mean(stock["unitCost"]) / stock["length"] for stock in sold)


def add_suppliers(shop: Entry) -> None:
    units = wanted(shop)
    materials = list(dict.fromkeys(item.get("material") for item in shop["items"]))
    shop["suppliers"] = []
    for first in range(0, len(materials), 3):
        own = materials[first:first + 3]
        spend = sum(units[item["name"]] * price(shop, item) for item in shop["items"] if item.get("material") in own)
        name = f"supplier {first // 3 + 1}"
        shop["suppliers"].append({"name": name, "deliveryCost": round(0.03 * spend), "minValue": round(0.8 * spend)})
        for stock in shop["stocks"]:
            if stock.get("material") in own and "unitCost" in stock:
                stock["supplier"] = name
    shop["workCentres"] = []
    for shift, name in enumerate(["welding", "paint"]):
        times = {product["name"]: (place + shift) % 3 for place, product in enumerate(shop["products"])}
        load = sum(time * units[product] for product, time in times.items())
        setups = {product: round(0.1 * load / len(times)) for product, time in times.items() if time}
        shop["workCentres"].append({"name": name, "capacity": round(1.8 * load), "setupTime": setups, "unitTime": times})


def add_cuts(shop: Entry) -> None:
    units = wanted(shop)
    bar = statistics.mean(stock["length"] for stock in shop["stocks"] if "unitCost" in stock)
    pieces = sum(units[item["name"]] for item in shop["items"])
    per_bar = bar * pieces / sum(units[item["name"]] * item["length"] for item in shop["items"])
    for machine in shop["machines"]:
        time = mean(machine.get("cutTime", 0))
        machine["pieceTime"] = round(time / 3 / per_bar, 3)
        machine["cutTime"] = round(time * 2 / 3, 3)
    for item in shop["items"][::5]:
        item["stocks"] = [stock["name"] for stock in shop["stocks"] if "unitCost" in stock]


def add_shortages(shop: Entry) -> None:
    items = {item["name"]: item for item in shop["items"]}
    products = {product["name"]: product for product in shop["products"]}

    def cost(product: Entry) -> float:
        parts = sum(count * price(shop, items[name]) for name, count in product.get("parts", {}).items())
        inner = sum(count * cost(products[name]) for name, count in product.get("subassemblies", {}).items())
        return parts + inner + mean(product.get("unitCost", 0))

    for product in shop["products"]:
        product["shortageCost"] = round(1.5 * cost(product), 2)
    for item in shop["items"]:
        item["shortageCost"] = round(1.5 * price(shop, item), 2)


def set_reuse(shop: Entry, reuses: bool) -> None:
    for stock in shop["stocks"]:
        stock["reuseOffcuts"] = reuses and "minOffcut" in stock


def main(kind: str, folder: str) -> None:
    add = {
        "suppliers": add_suppliers,
        "cuts": add_cuts,
        "shortages": add_shortages,
        "offcuts": lambda shop: set_reuse(shop, True),
        "no-offcuts": lambda shop: set_reuse(shop, False),
    }[kind]
    files = WITH_OFFCUTS if kind.endswith("offcuts") else sorted(SHOPS.glob("*-m.json"))
    Path(folder).mkdir(parents=True, exist_ok=True)
    for file in files:
        shop = json.loads(file.read_text(encoding="utf-8"))
        shop.setdefault("products", [])
        add(shop)
        (Path(folder) / file.name).write_text(json.dumps(shop), encoding="utf-8")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
