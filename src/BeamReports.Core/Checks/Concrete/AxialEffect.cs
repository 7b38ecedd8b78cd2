using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Sections;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Concrete;

/// <summary>What an axial force does to the shear strength of a section.</summary>
/// <param name="Factor">φn.</param>
/// <param name="Force">Positive in compression.</param>
/// <param name="MayGain">Whether φn may pass 1.</param>
internal readonly record struct AxialEffect(double Factor, double Force, double Area, bool MayGain)
{
    public static AxialEffect None => new(1, 0, 1, true);

    /// <summary>For each element, under the worse of its largest and its least design force.</summary>
    public static AxialEffect[] Along(AnalysedBeam beam, Duration duration)
    {
        var strengths = new DesignStrengths(beam.Sections.Material, duration);
        Envelope axial = beam.Design(duration).Axial;
        AxialEffect Worst(int element)
        {
            IEnumerable<AxialEffect> cases =
                from at in (Station[])[new(element, 0), new(element, 1)]
                from sign in ConcreteSections.Signs
                select Of(axial.At(sign, at), beam.Scheme.SectionAt(at), strengths);
            return cases.MinBy(effect => effect.Factor);
        }

        return [.. Enumerable.Range(0, beam.Scheme.Mesh.Count).Select(Worst)];
    }

    /// <summary>Why a section whose φn is 0 fails.</summary>
    public static Text LeavesNoStrength(double shear) => Text.Of(
        $"The axial force leaves the concrete no strength (φn = 0) for a shear of {Unit.KN.Show(shear)}.",
        $"Продольная сила не оставляет бетону прочности (φn = 0) на поперечную силу {Unit.KN.Show(shear)}.");

    /// <summary>Prints φn, unless there is no axial force. Then it is a plain 1, which drops out of products.</summary>
    public Term Write(SheetWriter sheet, MaterialTerms materials, Duration duration)
    {
        if (Force == 0)
        {
            return 1;
        }

        Text clause = ReinforcementClauses.AxialFactor;
        Text meaning = Force > 0
            ? new("Mean compressive stress", "Среднее сжимающее напряжение")
            : new("Mean tensile stress", "Среднее растягивающее напряжение");
        Term mean = Term.Of("N", Math.Abs(Force), Unit.KN) / Term.Of("A", Area, Unit.Mm2);
        Term stress = sheet.Step(meaning, clause, "σ_m", mean, Unit.MPa);
        Text name = new("Factor of the axial force", "Коэффициент продольной силы");
        Term strength = Force > 0 ? materials.Rb(duration) : materials.Rbt(duration);
        return sheet.Step(name, clause, "φ_n", Formula(stress, strength), Unit.None);
    }

    private static AxialEffect Of(double force, in LocalSection section, DesignStrengths strengths)
    {
        double area = section.Outline.Area;
        bool mayGain = AxialShearFactor.AllowsGain(section.BottomBars.Area + section.TopBars.Area, area);
        var effect = new AxialEffect(1, force, area, mayGain);
        double strength = force > 0 ? strengths.Rb : strengths.Rbt;
        return effect with { Factor = effect.Formula<Real>(Math.Abs(force) / area, strength).Value };
    }

    private T Formula<T>(T stress, T strength)
        where T : struct, IQuantity<T>
    {
        T factor = Force > 0
            ? AxialShearFactor.InCompression(stress, strength)
            : AxialShearFactor.InTension(stress, strength);
        return MayGain ? factor : T.Min(factor, 1);
    }
}
