namespace LotCut.Spreadsheets;

/// <summary>The looks of a written cell, by their places in the list <c>cellXfs</c> of <see cref="CellStyles.Xml"/>.</summary>
internal enum CellStyle
{
    Plain,

    /// <summary>Bold, over a line.</summary>
    Heading,

    /// <summary>Text that stays text when somebody edits it, though it starts as a formula does.</summary>
    Quoted,

    /// <summary>Text that is longer than its column, and runs on over more lines. It stays text too.</summary>
    Wrapped,

    /// <summary>A day, as the reader's country writes it.</summary>
    Date,

    /// <summary>Hours, minutes and seconds.</summary>
    Time,
}

/// <summary>The style sheet of every workbook that is written.</summary>
internal static class CellStyles
{
    // Excel takes the first two fills as its own, so both must be there.
    public const string Xml = $"""
        <styleSheet xmlns="{WorkbookWriter.MainNamespace}">
          <fonts count="2">
            <font><sz val="11"/><name val="Calibri"/></font>
            <font><b/><sz val="11"/><name val="Calibri"/></font>
          </fonts>
          <fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
          <borders count="2">
            <border><left/><right/><top/><bottom/><diagonal/></border>
            <border><left/><right/><top/><bottom style="thin"><color auto="1"/></bottom><diagonal/></border>
          </borders>
          <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
          <cellXfs count="6">
            <xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
            <xf numFmtId="0" fontId="1" fillId="0" borderId="1" xfId="0" applyFont="1" applyBorder="1" quotePrefix="1"/>
            <xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0" quotePrefix="1"/>
            <xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0" applyAlignment="1" quotePrefix="1"><alignment wrapText="1"/></xf>
            <xf numFmtId="14" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
            <xf numFmtId="46" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
          </cellXfs>
          <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
        </styleSheet>
        """;
}
