namespace LotCut.Tests.Experiments;

/// <summary>Three pieces of 4 from bars of 10 at 5 each: two bars, so the optimum is 10.</summary>
internal static class SmallInstance
{
    public const string Json = """
        {"format": "lotcut-instance/1", "periods": 1, "stocks": [{"name": "S", "length": 10, "unitCost": 5}],
         "items": [{"name": "A", "length": 4, "demand": 3}]}
        """;

    public const string Optimum = """
        buy_k1_t1 2
        bars_k1_m1_t1 2
        arc_i1_m1_t1_0_1 2
        arc_i1_m1_t1_1_2 1
        loss_g1_m1_t1_1_2 1
        """;
}
