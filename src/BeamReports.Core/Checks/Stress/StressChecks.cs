using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Codes.Tables;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Stress;

/// <param name="Force">The magnitude of the design moment or shear there.</param>
internal sealed record StressFinding(Check Check, Station At, double Force, MaterialStrength Strength);

internal sealed record StressFindings(StressFinding? Normal, StressFinding? Shear, PrestressFindings? Staged);

/// <summary>Elastic stresses of a steel beam to SP 16, and of an elastic beam against its given R.</summary>
internal static class StressChecks
{
    public static StressFindings Run(Scheme scheme, LinearAnalysis elastic, Prestress? prestress, Findings findings)
    {
        Beam beam = scheme.Beam;
        double Modulus(Station at) => SectionGeometry.Elastic(scheme.SectionAt(at)).Modulus;
        double Normal(Envelope moment, Station at) => SteelStrength.NormalStress<Real>(moment.MagnitudeAt(at), Modulus(at)).Value;
        Station Worst(Envelope force, Func<Station, double> quantity) => scheme.IsPrismatic ? force.Largest().At : Scan.Max(scheme.Mesh.All, quantity).At;

        bool hasModulus = scheme.Stretches.All(stretch => SectionGeometry.Elastic(stretch.At(stretch.Start)).Modulus > 0);
        if (hasModulus)
        {
            Envelope service = elastic[Combination.Total].Moment;
            findings.Value(ValueNames.StressMax, Normal(service, Worst(service, at => Normal(service, at))), Unit.MPa);
        }

        if (!hasModulus || (beam.Steel is null && beam.Strength is null))
        {
            Text reason = new(
                "Strength was NOT checked: it needs both W (or the sizes) and R.",
                "Прочность НЕ проверена: для неё нужны W (или размеры) и R.");
            findings.Open(CheckIds.StrengthStress, reason, hasModulus ? Field.Strength : Field.SectionModulus);
            return new StressFindings(null, null, null);
        }

        MaterialStrength[] strengths = [.. scheme.Stretches.Select(stretch => StrengthOf(beam, stretch))];
        MaterialStrength Strength(Station at) => strengths[scheme.StretchIndex(at.Element)];
        Superposition design = elastic[Combination.DesignTotal];
        StressFinding? normal = null;
        if (prestress is null)
        {
            Station at = Worst(design.Moment, s => Normal(design.Moment, s) / Strength(s).Value);
            Check check = Check.Of(CheckIds.StrengthStress, Normal(design.Moment, at), Strength(at).Value, Unit.MPa, beam.Steel is null ? Clauses.UsersStrength : Clauses.SteelStrength);
            normal = new StressFinding(findings.Add(check, at), at, design.Moment.MagnitudeAt(at), Strength(at));
        }

        PrestressFindings? staged = prestress?.Check(design.Moment, strengths[0], findings);
        if (beam.Steel is null || !scheme.Stretches.All(stretch => stretch.At(stretch.Start).HasOutline))
        {
            findings.Skip(new Text("Shear stress: no shear strength or no web is given", "Касательные напряжения: не заданы сопротивление сдвигу или стенка"));
            return new StressFindings(normal, null, staged);
        }

        double Tangential(Station at) => ShearStress(scheme.SectionAt(at), design.Shear.MagnitudeAt(at));
        Station worst = Worst(design.Shear, at => Tangential(at) / Strength(at).Value);
        Check shear = Check.Of(CheckIds.StrengthShear, Tangential(worst), SteelStrength.ShearStrength<Real>(Strength(worst).Value).Value, Unit.MPa, Clauses.SteelStrength);
        return new StressFindings(normal, new StressFinding(findings.Add(shear, worst), worst, design.Shear.MagnitudeAt(worst), Strength(worst)), staged);
    }

    /// <summary>S and I both come from the shape: a given I with the shape's S would misstate the stress.</summary>
    private static double ShearStress(in LocalSection section, double shear)
    {
        ElasticSection plates = SectionGeometry.Elastic(section.Outline);
        Real firstMoment = section.Profile?.FirstMoment ?? SectionGeometry.FirstMoment(SectionGeometry.Plain(section.Outline), plates.Centroid);
        return SteelStrength.ShearStress(shear, firstMoment, section.Profile?.Inertia ?? plates.Inertia, section.Outline.Web).Value;
    }

    private static MaterialStrength StrengthOf(Beam beam, Stretch stretch)
    {
        Outline outline = stretch.OutlineAt(stretch.Start);
        double web = beam.IsBox ? outline.Web / 2 : Math.Min(outline.Web, outline.Height);
        double thickest = beam.Profile?.FlangeThickness ?? Math.Max(web, Math.Max(outline.TopThickness, outline.BottomThickness));
        if (beam.Strength is { } given)
        {
            return new MaterialStrength(given, null, thickest);
        }

        Text product = beam.Profile is null ? new("plate", "листа") : new("this kind of profile", "такого профиля");
        StrengthBand band = SteelStrength.Band(beam.Steel!, beam.Profile, thickest) ?? throw new CalculationException(Problem.Error(beam.Origin, Field.Material, Text.Of(
            $"SP 16 lists no strength of {beam.Steel} for {product} {Unit.Mm.Show(thickest)} thick. Choose another grade, or give Ry in the column 'R'.",
            $"В СП 16 нет сопротивления стали {beam.Steel} для {product} толщиной {Unit.Mm.Show(thickest)}. Выберите другую сталь или задайте Ry в столбце «R».")));
        return new MaterialStrength(band.Ry, band, thickest);
    }
}
