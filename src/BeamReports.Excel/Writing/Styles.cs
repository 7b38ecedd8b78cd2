using System.Drawing;
using SpreadCheetah.Styling;

namespace BeamReports.Excel.Writing;

internal enum CellLook
{
    Text,
    Header,
    Link,
    Whole,
    TwoDecimals,
    ThreeDecimals,
    FiveDecimals,
    Good,
    Bad,
    Doubtful,
}

/// <summary>How the cells of written tables look.</summary>
internal static class Styles
{
    public const string HeaderFill = "DDE5F0";

    public static Style Of(CellLook look)
    {
        string format = look switch
        {
            CellLook.Whole => "0",
            CellLook.TwoDecimals => "0.00",
            CellLook.ThreeDecimals => "0.000",
            CellLook.FiveDecimals => "0.00000",
            _ => "@",
        };
        var style = new Style { Format = NumberFormat.Custom(format) };
        style.Alignment.Vertical = VerticalAlignment.Top;
        style.Alignment.Horizontal = format == "@" ? HorizontalAlignment.Left : HorizontalAlignment.Right;
        style.Alignment.WrapText = format == "@";
        style.Alignment.Indent = format == "@" ? 0 : 1;
        style.Border.Bottom.BorderStyle = BorderStyle.Thin;
        style.Border.Bottom.Color = Colour("C8C8C8");
        style.Font.Bold = look == CellLook.Header;
        style.Font.Underline = look == CellLook.Link ? Underline.Single : Underline.None;
        style.Font.Color = look == CellLook.Link ? Colour("0B4F9E") : null;
        style.Fill.Color = look switch
        {
            CellLook.Header => Colour(HeaderFill),
            CellLook.Good => Colour("D9EFD9"),
            CellLook.Bad => Colour("F8CFCF"),
            CellLook.Doubtful => Colour("FCEBB6"),
            _ => null,
        };
        return style;
    }

    private static Color Colour(string hex) => Color.FromArgb(255, Color.FromArgb(Convert.ToInt32(hex, 16)));
}
