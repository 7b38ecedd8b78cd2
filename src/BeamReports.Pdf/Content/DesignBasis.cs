using BeamReports.Core;
using BeamReports.Pdf.Report;

namespace BeamReports.Pdf.Content;

/// <summary>The codes, the signs and every reading of the codes that a sheet may rely on.</summary>
internal static class DesignBasis
{
    /// <summary>The whole basis with its heading, for a volume.</summary>
    public static IReadOnlyList<Block> Whole(Language language) =>
    [
        new Heading(1, new Text("Basis of design", "Основания расчёта").In(language)),
        new Paragraph(Text.Join(", ", Product.Codes).In(language)),
    ];
}
