namespace LotCut;

/// <summary>A place in an instance, in the field names of the JSON format.</summary>
internal readonly record struct InstancePlace
{
    /// <summary><c>stocks</c>, <c>machines</c>, <c>items</c>, <c>products</c>, <c>orders</c>, or one such as
    /// <c>locked.cuts</c>; null for the top level.</summary>
    public string? List { get; init; }

    /// <summary>The position in the list, from 0; null for the list as a whole.</summary>
    public int? Index { get; init; }

    /// <summary>The name of that entry.</summary>
    public string? Name { get; init; }

    /// <summary>The field, such as <c>holdingCost</c>.</summary>
    public string? Field { get; init; }

    /// <summary>The item in <c>parts</c>, the product in <c>subassemblies</c>, or the stock in <c>cutCost</c> and <c>cutTime</c>.</summary>
    public string? Key { get; init; }

    /// <summary>The position, from 0, in a field that is a list: the period, or the entry of a machine's <c>stocks</c>.</summary>
    public int? Position { get; init; }

    /// <summary>The place of a field of this entry.</summary>
    public InstancePlace this[string field] => this with { Field = field };

    /// <summary>Such as <c>items[2].demand[0] ("I3")</c>.</summary>
    public override string ToString()
    {
        string?[] steps = [Index is null ? List : $"{List}[{Index}]", Field, Key is null ? null : Wording.Printable(Key)];
        return string.Join('.', steps.OfType<string>())
            + (Position is null ? "" : $"[{Position}]")
            + (string.IsNullOrWhiteSpace(Name) ? "" : $" ({Wording.Quote(Name)})");
    }

    /// <summary>The error for a fault here.</summary>
    public InputException Fault(string? file, string cause) => new(file, ToString(), cause) { Location = this };
}
