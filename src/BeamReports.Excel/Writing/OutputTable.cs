namespace BeamReports.Excel.Writing;

/// <summary>A sheet with one row of headers. Its rows are made as they are written.</summary>
internal sealed record OutputTable(string Name, (string Header, int Width)[] Columns, IEnumerable<OutputCell[]> Rows);

/// <summary>Text or a number, or with neither an empty cell. Text is never taken for a formula or a number.</summary>
internal readonly record struct OutputCell(string? Text, double? Number = null, Style Style = Style.Text)
{
    public static implicit operator OutputCell(string? text) => new(text);

    public static OutputCell Of(double? number, Style style = Style.TwoDecimals) => new(null, number, style);
}

/// <summary>In the order of <see cref="Styles"/>.</summary>
internal enum Style
{
    Text = 1,
    Header,
    Whole,
    TwoDecimals,
    ThreeDecimals,
    FiveDecimals,
    Good,
    Bad,
    Doubtful,
}

internal static class Styles
{
    public const string HeaderFill = "DDE5F0";

    public static string Xml { get; } = $"""<styleSheet xmlns="{TableWorkbook.Main}">"""
        + """<numFmts count="2"><numFmt numFmtId="164" formatCode="0.000"/><numFmt numFmtId="165" formatCode="0.00000"/></numFmts>"""
        + """<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>"""
        + """<fills count="6"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>"""
        + Fill(HeaderFill) + Fill("D9EFD9") + Fill("F8CFCF") + Fill("FCEBB6") + "</fills>"
        + """<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>"""
        + """<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>"""
        + """<cellXfs count="10"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>"""
        + Format(49) + Format(49, fill: 2, font: 1) + Format(1) + Format(2) + Format(164) + Format(165) + Format(49, 3) + Format(49, 4) + Format(49, 5)
        + """</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>""";

    private static string Fill(string colour) => $"""<fill><patternFill patternType="solid"><fgColor rgb="FF{colour}"/></patternFill></fill>""";

    private static string Format(int number, int fill = 0, int font = 0) =>
        $"""<xf numFmtId="{number}" fontId="{font}" fillId="{fill}" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1">"""
        + (number == 49 ? """<alignment horizontal="left" vertical="top" wrapText="1" indent="1"/></xf>""" : """<alignment horizontal="right" vertical="top" indent="2"/></xf>""");
}
