using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Common;

/// <summary>Gives a section's sizes their symbols. A prime marks the compressed side.</summary>
internal static class SectionSymbols
{
    /// <summary>The outline without bars. It prints the areas of the flanges' overhangs.</summary>
    /// <param name="sign">+1 if the compressed side is the top, −1 if the section is turned over.</param>
    public static SectionTerms<Term> Outline(SheetWriter sheet, in SectionTerms<Real> sizes, int sign)
    {
        (Term b, Term h) = (Term.Of("b", sizes.Web.Value, Unit.Mm), Term.Of("h", sizes.Height.Value, Unit.Mm));
        Flange<Term> Flange(Flange<Real> flange, string prime, bool isTop)
        {
            if (flange.Overhang.Value == 0)
            {
                return new(0, 0, 0);
            }

            Term width = Term.Of($"b{prime}_f", flange.Width.Value, Unit.Mm);
            Term thickness = Term.Of($"h{prime}_f", flange.Thickness.Value, Unit.Mm);
            Text description = isTop
                ? new("Overhangs of the top flange", "Свесы верхней полки")
                : new("Overhangs of the bottom flange", "Свесы нижней полки");
            Term area = sheet.Step(description, Clauses.Geometry, $"A{prime}_ov", (width - b) * thickness, Unit.Mm2);
            return new(width, thickness, area);
        }

        Flange<Term> compressed = Flange(sizes.CompressedFlange, "′", sign > 0);
        Flange<Term> tensile = Flange(sizes.TensionFlange, "", sign < 0);
        return new(b, h, h, compressed, tensile, new(0, 0), new(0, 0));
    }
}
