#!/usr/bin/env python3
"""Draws ten invented plants of medium size, each of which stresses one thing.

  fencing    a summer season, and two shutdowns
  shelving   safety stocks, sub-assemblies, lead times and bundles
  ladders    a long horizon of 104 weeks
  blinds     lengths made to order, each wanted once or twice
  slitting   few and costly coils, with a setup for each setting of the knives
  conveyors  capacity that only just suffices
  gates      one product for each order, with pattern setups and bundles
  dowels     tens of thousands of short pieces, bought in packs
  extrusions a setup that takes longer than the run after it
  stairs     days in place of weeks, with the weekends off

Every plant has a plan, because its limits are set from a simple one: assemble on time, and cut by first-fit decreasing.

usage: make_trades.py SEED FOLDER
"""
import argparse
import json
import math
import random
from collections import Counter
from pathlib import Path


def stock(material, length, price, setup, **more):
    """A stock at a price for each unit of length, which costs 0.6% of that a period to hold."""
    cost = round(price * length, 2)
    return {"name": f"{material} x {length}", "material": material, "length": length, "setupCost": setup, "unitCost": cost,
            "holdingCost": round(0.006 * cost, 3), **more}


def item(material, length, price, **more):
    return {"name": f"{material} {length}", "material": material, "length": length, "holdingCost": round(0.02 * price * length, 3), **more}


def orders(rng, means, chance):
    """Demand that comes in only some periods, and averages the given means."""
    return [round(mean / chance * rng.uniform(0.4, 1.6)) if rng.random() < chance else 0 for mean in means]


def catalogue(rng, prices, shortest, longest, count):
    return [item(material, length, price) for material, price in prices.items() for length in rng.sample(range(shortest, longest, 5), count)]


def product(rng, name, items, kinds, demand, **more):
    parts = {part["name"]: rng.choice((1, 2, 2, 4)) for part in rng.sample(items, kinds)}
    return {"name": name, "demand": demand, "parts": parts, "setupCost": rng.randrange(40, 160, 10), "setupTime": rng.randrange(15, 45, 5),
            "unitCost": 8, "unitTime": rng.randint(4, 12), "holdingCost": round(rng.uniform(1.2, 3), 2), **more}


def on_time_lots(plant):
    """Each product's lots when nothing is made early. A product must be listed before its sub-assemblies."""
    taken = Counter()
    lots = {}
    for entry in plant.get("products", []):
        spare = entry.get("initialInventory", 0) - entry.get("safetyStock", 0)
        lots[entry["name"]] = []
        for t, demand in enumerate(entry["demand"]):
            spare -= demand + taken[entry["name"], t]
            lot = max(0, -spare)
            spare += lot
            lots[entry["name"]].append(lot)
            for child, count in entry.get("subassemblies", {}).items():
                taken[child, t] += count * lot
    return lots


def first_fit(lengths, bar, machine):
    """The bars that first-fit decreasing cuts, each as a tuple of lengths."""
    kerf = machine.get("kerf", 0)
    room = bar["length"] - 2 * machine.get("trim", 0) + kerf
    bars = []
    for length in sorted(lengths, reverse=True):
        for pieces in bars:
            if sum(pieces) + length + kerf * (len(pieces) + 1) <= room and len(pieces) < machine.get("maxPieces", math.inf):
                pieces.append(length)
                break
        else:
            bars.append([length])
    return [tuple(pieces) for pieces in bars]


def simple_cuts(plant):
    """For each material and period, the bars of its first stock that the first machine cuts for the lots made on time."""
    lots = on_time_lots(plant)
    cuts = {}
    for bar in plant["stocks"]:
        if bar["material"] in cuts:
            continue
        cuts[bar["material"]] = []
        for t in range(plant["periods"]):
            lengths = []
            for entry in plant["items"]:
                if entry["material"] == bar["material"]:
                    count = entry["demand"][t] if "demand" in entry else 0
                    count += sum(p["parts"].get(entry["name"], 0) * lots[p["name"]][t] for p in plant.get("products", []))
                    lengths += [entry["length"]] * count
            cuts[bar["material"]].append(first_fit(lengths, bar, plant["machines"][0]))
    return cuts


def level_capacity(work, overhead, slack, closed):
    """The least level capacity, plus a share, that does all work on time or early when each open period loses `overhead` to setups."""
    rate = max(sum(work[:t + 1]) / sum(s not in closed for s in range(t + 1)) for t in range(len(work)))
    return [0 if t in closed else math.ceil(rate * (1 + slack) + overhead) for t in range(len(work))]


def set_capacities(plant, slack, closed=()):
    """Gives assembly and the first machine enough time for the simple plan, with work moved earlier where a period is full.

    Assembling early needs its pieces early, so with products the saw gets the time to keep up with a full assembly shop.
    """
    periods = range(plant["periods"])
    saw = plant["machines"][0]
    cuts = simple_cuts(plant).values()
    sawing = [sum(len(bars[t]) * saw["cutTime"] + len(set(bars[t])) * saw.get("patternTime", 0) for bars in cuts) for t in periods]
    if "products" in plant:
        lots = on_time_lots(plant)
        work = [sum(p["unitTime"] * lots[p["name"]][t] + p["setupTime"] * (lots[p["name"]][t] > 0) for p in plant["products"]) for t in periods]
        split_lot = max(p["setupTime"] + p["unitTime"] for p in plant["products"])
        plant["assemblyCapacity"] = level_capacity(work, split_lot, slack, closed)
        sawing = keep_up(sawing, work, [max(0, time - split_lot) for time in plant["assemblyCapacity"]])
    saw["capacity"] = level_capacity(sawing, saw["setupTime"] + saw["cutTime"] + saw.get("patternTime", 0), slack, closed)
    return plant


def keep_up(sawing, work, capacity):
    """The saw's work by period when assembly is done as late as its capacity allows, and each period's pieces move with its lots."""
    moved = [0] * len(work)
    waiting = []
    for t in reversed(range(len(work))):
        if work[t]:
            waiting.append([work[t], sawing[t] / work[t]])
        room = capacity[t]
        while waiting and room > 0:
            done = min(room, waiting[0][0])
            moved[t] += done * waiting[0][1]
            room -= done
            waiting[0][0] -= done
            if waiting[0][0] == 0:
                waiting.pop(0)
    return moved


def machine(name, cut_time, **more):
    return {"name": name, "setupCost": 40, "setupTime": 15, "cutCost": 1.2, "cutTime": cut_time, "kerf": 3, "trim": 10, **more}


def fencing(rng):
    periods = 24
    season = [1 - 0.75 * math.cos(2 * math.pi * t / periods) for t in range(periods)]
    prices = {"post": rng.uniform(0.005, 0.008), "rail": rng.uniform(0.002, 0.004), "slat": rng.uniform(0.001, 0.002)}
    items = catalogue(rng, prices, 600, 2400, 6)
    plant = {"periods": periods, "items": items, "machines": [machine("crosscut", 2)],
             "stocks": [stock(material, length, price, 70) for material, price in prices.items() for length in (5400, 4200)],
             "products": [product(rng, f"panel {n + 1}", items, 4, orders(rng, [9 * s for s in season], 0.7)) for n in range(8)]}
    return set_capacities(plant, 0.12, closed=(13, 14, 23))


def shelving(rng):
    periods = 12
    prices = {f"tube {n + 1}": rng.uniform(0.003, 0.009) for n in range(3)}
    items = catalogue(rng, prices, 350, 2300, 7)
    frames = [product(rng, f"frame {n + 1}", items, 3, [0] * periods, safetyStock=12, initialInventory=rng.randint(8, 30), holdingCost=0.8)
              for n in range(3)]
    units = [product(rng, f"unit {n + 1}", items, 2, orders(rng, [10] * periods, 0.7), safetyStock=rng.randint(4, 15),
                     initialInventory=rng.randint(5, 20), subassemblies={rng.choice(frames)["name"]: 2}) for n in range(8)]
    plant = {"periods": periods, "items": items, "products": units + frames, "machines": [machine("cold saw", 3)],
             "stocks": [stock(material, 6000, price, 90, leadTime=2, packSize=rng.choice((10, 25)), minOrder=50) for material, price in prices.items()]}
    set_capacities(plant, 0.2)
    cuts = simple_cuts(plant)
    for bar in plant["stocks"]:
        # Enough for the lead time, even if the next two periods' work is done within it.
        bar["initialInventory"] = sum(len(bars) for bars in cuts[bar["material"]][:bar["leadTime"] + 2])
    return plant


def ladders(rng):
    periods = 104
    prices = {"stile": rng.uniform(0.006, 0.009), "rung": rng.uniform(0.002, 0.004)}
    items = catalogue(rng, {"stile": prices["stile"]}, 1500, 4200, 6) + catalogue(rng, {"rung": prices["rung"]}, 300, 520, 4)
    plant = {"periods": periods, "wasteCost": 0.001, "items": items, "machines": [machine("mitre saw", 3)],
             "stocks": [stock(material, length, price, 150) for material, price in prices.items() for length in (7000, 6000)],
             "products": [product(rng, f"ladder {n + 1}", items, 3, orders(rng, [5] * periods, 0.5)) for n in range(6)]}
    return set_capacities(plant, 0.3)


def blinds(rng):
    periods = 10
    prices = {f"headrail {colour}": rng.uniform(0.003, 0.006) for colour in ("white", "grey", "black")}
    items = []
    for material, price in prices.items():
        for length in rng.sample(range(400, 2900), 130):
            demand = [0] * periods
            demand[rng.randrange(periods)] = rng.choice((1, 1, 1, 2))
            items.append(item(material, length, price, demand=demand))
    stocks = [stock(material, 5800, price, 30, minOffcut=600, offcutCost=0.3) for material, price in prices.items()]
    stocks += [{"name": f"{material} offcut {n + 1}", "material": material, "length": rng.randrange(600, 2500), "initialInventory": 1, "supply": 0}
               for material in prices for n in range(5)]
    plant = {"periods": periods, "wasteCost": 0.002, "stocks": stocks, "items": items, "machines": [machine("rail saw", 5, setupCost=10)]}
    return set_capacities(plant, 0.25)


def slitting(rng):
    periods = 8
    prices = {f"gauge {n + 1}": rng.uniform(6, 11) for n in range(3)}
    items = [item(material, width, price, demand=orders(rng, [1.2] * periods, 0.4))
             for material, price in prices.items() for width in rng.sample(range(60, 420), 9)]
    slitter = machine("slitter", 45, setupCost=300, cutCost=120, kerf=0, trim=6, maxPieces=12, patternCost=180, patternTime=40)
    plant = {"periods": periods, "wasteCost": 0.5, "surplus": "keep", "items": items, "machines": [slitter],
             "stocks": [stock(material, width, price, 400) for material, price in prices.items() for width in (1500, 1250, 1000)]}
    cuts = simple_cuts(plant)
    for bar in plant["stocks"]:
        bar["supply"] = max(len(bars) for bars in cuts[bar["material"]]) if bar["length"] == 1500 else 1
    # Any period can cut its own coils, since moving one to an earlier period would break the supply.
    slitter["capacity"] = slitter["setupTime"] + 85 * max(sum(len(bars[t]) for bars in cuts.values()) for t in range(periods))
    return plant


def conveyors(rng):
    periods = 10
    prices = {f"channel {n + 1}": rng.uniform(0.006, 0.015) for n in range(3)}
    items = catalogue(rng, prices, 450, 3100, 8)
    plant = {"periods": periods, "items": items, "machines": [machine("band saw", 6)],
             "stocks": [stock(material, length, price, 110) for material, price in prices.items() for length in (7500, 6000)],
             "products": [product(rng, f"section {n + 1}", items, 4, orders(rng, [8 + 0.6 * t for t in range(periods)], 0.75)) for n in range(12)]}
    return set_capacities(plant, 0)


def gates(rng):
    periods = 10
    prices = {f"box {n + 1}": rng.uniform(0.004, 0.011) for n in range(3)}
    items = catalogue(rng, prices, 500, 3000, 20)
    products = []
    for n in range(160):
        demand = [0] * periods
        demand[rng.randrange(periods)] = rng.choice((1, 1, 2, 4))
        products.append(product(rng, f"gate {n + 1}", items, 3, demand))
    plant = {"periods": periods, "items": items, "products": products, "machines": [machine("saw", 4, patternCost=3, patternTime=4)],
             "stocks": [stock(material, 7500, price, 80, packSize=5) for material, price in prices.items()]}
    return set_capacities(plant, 0.3)


def dowels(rng):
    periods = 8
    prices = {f"rod {n + 1}": rng.uniform(0.001, 0.002) for n in range(2)}
    items = [item(material, length, price, demand=orders(rng, [150] * periods, 0.6))
             for material, price in prices.items() for length in rng.sample(range(25, 180), 12)]
    plant = {"periods": periods, "items": items, "machines": [machine("chop saw", 6, kerf=2, patternCost=9, patternTime=10)],
             "stocks": [stock(material, length, price, 45, packSize=20) for material, price in prices.items() for length in (3000, 2400)]}
    return set_capacities(plant, 0.2)


def extrusions(rng):
    periods = 10
    prices = {f"profile {n + 1}": rng.uniform(0.004, 0.009) for n in range(3)}
    items = [item(material, length, price, demand=orders(rng, [5] * periods, 0.5))
             for material, price in prices.items() for length in rng.sample(range(450, 2600, 5), 8)]
    plant = {"periods": periods, "items": items, "machines": [machine("double mitre", 2, patternCost=35, patternTime=30)],
             "stocks": [stock(material, 6500, price, 60) for material, price in prices.items()]}
    return set_capacities(plant, 0.1)


def stairs(rng):
    periods = 40
    weekends = [t for t in range(periods) if t % 7 > 4]
    prices = {f"stringer {n + 1}": rng.uniform(0.008, 0.02) for n in range(3)}
    items = catalogue(rng, prices, 700, 4200, 8)
    means = [0 if t in weekends else 0.8 for t in range(periods)]
    plant = {"periods": periods, "wasteCost": 0.003, "items": items, "machines": [machine("beam saw", 8, patternCost=6, patternTime=8)],
             "stocks": [stock(material, length, price, 120, minOffcut=1000, offcutCost=1, minOrder=4)
                        for material, price in prices.items() for length in (12000, 8000)],
             "products": [product(rng, f"flight {n + 1}", items, 3, orders(rng, means, 0.25), holdingCost=0.6) for n in range(10)]}
    return set_capacities(plant, 0.5, closed=weekends)


TRADES = (fencing, shelving, ladders, blinds, slitting, conveyors, gates, dowels, extrusions, stairs)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter, usage=argparse.SUPPRESS)
    parser.add_argument("seed")
    parser.add_argument("folder", type=Path)
    arguments = parser.parse_args()
    arguments.folder.mkdir(parents=True, exist_ok=True)
    for trade in TRADES:
        name = trade.__name__
        plant = {"format": "lotcut-instance/1", "name": f"{name} (invented)", "unit": "mm", **trade(random.Random(f"{name} {arguments.seed}"))}
        path = arguments.folder / f"{name}.json"
        path.write_text(json.dumps(plant) + "\n", encoding="utf-8")
        print(path)


if __name__ == "__main__":
    main()
