using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Anchorage;

/// <summary>Prints the anchorage and lap lengths of every diameter of a beam, for its drawing.</summary>
internal static class DrawingLengths
{
    public static void Write(WorkedBeam beam)
    {
        SheetWriter sheet = beam.Sheet;
        DesignStrengths strengths = BeamWeb.Of(beam.Analysed).Strengths(Duration.Long);
        IEnumerable<double> diameters =
            from stretch in beam.Scheme.Stretches
            from sign in ConcreteSections.Signs
            from bars in Faces.BarsOf(stretch.Given, sign).Groups
            select bars.Diameter;
        RichText[] Row(double diameter)
        {
            var bond = new BarBond(diameter, strengths);
            double[] lengths =
            [
                bond.FullLength, bond.Length(Bond.InCompression),
                bond.Lap(Bond.StaggeredLap), bond.Lap(Bond.FullLap), bond.Lap(Bond.CompressedLap),
            ];
            return [sheet.Number(diameter), .. lengths.Select(length => sheet.Number(BarBond.Rounded(length)))];
        }

        Text clauses = Text.Join("; ", [ReinforcementClauses.Anchorage, ReinforcementClauses.Lap]);
        Text caption = Text.Of(
            $"Lengths of fully used straight bars for the drawing, mm, with $γ_b1$ = 0.9 ({clauses})",
            $"Длины полностью используемых прямых стержней для чертежа, мм, при $γ_b1$ = 0,9 ({clauses})");
        Column[] columns =
        [
            sheet.Column("Ø", "Ø", 0.4),
            sheet.Column("Anchorage", "Анкеровка"),
            sheet.Column("Anchorage, compressed", "Анкеровка сжатых"),
            sheet.Column("Lap, staggered", "Нахлёстка вразбежку"),
            sheet.Column("Lap, all in one section", "Нахлёстка в одном сечении"),
            sheet.Column("Lap, staggered, compressed", "Нахлёстка сжатых вразбежку"),
        ];
        sheet.Table(caption, columns, diameters.Distinct().Order().Select(Row));
    }
}
