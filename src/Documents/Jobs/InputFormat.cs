namespace LotCut;

/// <summary>The format of a job's input.</summary>
public enum InputFormat
{
    /// <summary>A spreadsheet if the name says so, or if stock is given and it is no <c>.json</c>; else JSON.</summary>
    ByName,

    /// <summary>An instance as JSON.</summary>
    Json,

    /// <summary>A cut list or a whole model: a CSV file, a workbook or a folder of CSV files.</summary>
    Spreadsheet,

    /// <summary>A cutting stock or bin packing file of BPPLIB.</summary>
    Bpplib,

    /// <summary>A lot sizing file of Trigeiro, Thomas and McClain.</summary>
    Trigeiro,
}
