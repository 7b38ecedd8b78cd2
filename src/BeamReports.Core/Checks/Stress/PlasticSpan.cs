using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Buckling;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Stress;

/// <summary>
/// The normal stress of a simple span that may yield, and what it needs of its bracing and stiffeners.
/// </summary>
internal sealed class PlasticSpan
{
    // A moment this near to its peak, between two forces or over this share of the span, is pure bending.
    private const double NearPeak = 0.95;
    private const double LongShare = 0.25;
    private const int Samples = 100;

    private readonly AnalysedBeam beam;
    private readonly SteelShape shape;
    private readonly MaterialStrength strength;
    private readonly Term areaRatio;
    private readonly Term factor;

    /// <summary>For a beam that has no <see cref="PlasticConditions.Obstacle"/>.</summary>
    public PlasticSpan(AnalysedBeam beam)
    {
        (this.beam, shape, strength) = (beam, beam.Steel().Shape(default), beam.Steel().Strength(default));
        PlasticConditions.WorkFlange(Steps, beam);
        areaRatio = Steps.Step(
            new("A flange's area over the web's", "Отношение площадей пояса и стенки"), SteelClauses.PlasticFactor,
            "α_f", PlasticConditions.AreaRatio(shape));
        factor = WorkFactor();
        At = Scan.Max(beam.Scheme.Mesh.All, at => WorkStress(new StepLog(), at).Value).At;
        Stress = WorkStress(Steps, At);
        Check = Check.Of(CheckIds.StrengthStress, Stress.Value, strength.Resistance, Unit.MPa, SteelClauses.Plastic);
        Lacks = [.. FindLacking()];
    }

    public StepLog Steps { get; } = new();

    public Station At { get; }

    public Term Stress { get; }

    public Check Check { get; }

    /// <summary>The columns whose values, or whose being empty, do not let the beam yield.</summary>
    public Field[] Lacks { get; }

    private double Peak => Math.Abs(beam.Design().Moment.Largest().Value);

    private Term WorkFactor()
    {
        Term listed = Steps.Step(
            new("Plastic factor", "Коэффициент пластического резерва"), SteelClauses.PlasticFactor,
            "c_x,0", PlasticReserve.Factor(areaRatio));
        double characteristic = Math.Abs(beam.Response.Moment.Largest().Value) * beam.Beam.Responsibility;
        Term loadFactor = Term.Of("γ_f", characteristic > 0 ? Peak / characteristic : 1);
        Term capped = PlasticReserve.Capped(listed, loadFactor);
        return IsInPureBending()
            ? Steps.Step(
                new("In a zone of pure bending", "В зоне чистого изгиба"), SteelClauses.Plastic,
                "c_x", PlasticReserve.InPureBending(capped))
            : Steps.Step(
                new("Bounded by the mean load factor", "С ограничением по среднему коэффициенту нагрузки"),
                SteelClauses.PlasticFactor, "c_x", capped);
    }

    private bool IsInPureBending()
    {
        (Mesh mesh, double near) = (beam.Scheme.Mesh, NearPeak * Peak);
        bool IsNearPeak(double x) => beam.Design().Moment.MagnitudeAt(mesh.Locate(x)) >= near;
        IEnumerable<AppliedLoad> forces = beam.Scheme.Loads.All.Where(load => load.Type == LoadType.Force);
        int samples = Enumerable.Range(0, Samples).Count(i => IsNearPeak((i + 0.5) * beam.Beam.Length / Samples));
        return samples > LongShare * Samples || forces.Select(force => force.From).Distinct().Count(IsNearPeak) > 1;
    }

    private Term WorkStress(StepLog log, Station at)
    {
        Term moment = Term.Of("M_d", beam.Design().Moment.MagnitudeAt(at), Unit.KNm);
        Term modulus = Term.Of("W", shape.Modulus(1), Unit.Cm3);
        Term reduction = WorkReduction(log, at);
        return factor.Value * reduction.Value > 1
            ? log.Step(
                new("With the plastic reserve", "С учётом пластических деформаций"), SteelClauses.Plastic,
                "σ", PlasticReserve.Stress(moment, factor, reduction, modulus), Unit.MPa)
            : log.Step(
                new("No reserve is left in this section", "В этом сечении резерва нет"), SteelClauses.Plastic,
                "σ", SteelStrength.NormalStress(moment, modulus), Unit.MPa);
    }

    /// <summary>β; 0 where the shear is too high for the section to yield.</summary>
    private Term WorkReduction(StepLog log, Station at)
    {
        Term force = Term.Of("Q_d", Findings.Clean(beam.Design().Shear.MagnitudeAt(at), Unit.None), Unit.KN);
        Term shear = log.Step(
            new("Mean shear stress in the web", "Среднее касательное напряжение в стенке"), SteelClauses.Plastic,
            "τ_m", force / PlasticConditions.WebArea(shape), Unit.MPa);
        Term limit = SteelStrength.ShearStrength(strength.Yield);
        return !PlasticReserve.AllowsShear(shear.Value, limit.Value) ? 0 : log.Step(
            new("What that shear leaves", "Влияние поперечной силы"), SteelClauses.Plastic,
            "β", PlasticReserve.ShearReduction(shear, limit, areaRatio));
    }

    private IEnumerable<Field> FindLacking()
    {
        double allowed = PlateStability.StiffenerSpacing(shape.WebHeight, beam.Steel().WebSlenderness(default));
        if (!(beam.Beam.Stiffeners?.Spacing <= allowed))
        {
            yield return Field.Stiffeners;
        }

        if (!IsHeld(1, beam.Beam.Bracing))
        {
            yield return Field.Bracing;
        }

        if (!IsHeld(-1, beam.Beam.BottomBracing))
        {
            yield return Field.BottomBracing;
        }
    }

    /// <summary>8.4.6: φb does not hold for a beam that yields, so its flange must be exempt.</summary>
    private bool IsHeld(int side, Bracing? bracing)
    {
        BucklingSpan span = BucklingSpan.AllOf(beam)[0];
        if (bracing is { IsDeck: true } || !span.Compresses(side) || BucklingCase.IsStocky(shape) || factor.Value <= 1)
        {
            return true;
        }

        IEnumerable<FreeFlange> flanges = FreeFlange.Of(beam.Steel(), span, side, default, bracing ?? Bracing.None);
        return flanges.FirstOrDefault(flange => IsExempt(new StepLog(), flange)) is { } held && IsExempt(Steps, held);
    }

    private bool IsExempt(StepLog log, FreeFlange flange)
    {
        log.Step(new("Free length", "Расчётная длина"), SteelClauses.Buckling, "l_ef", flange.Length, Unit.M);
        if (Exemption.Work(log, flange) is not { } exemption)
        {
            return false;
        }

        Term elastic = log.Step(
            new("Over the elastic moment", "Отношение к упругому моменту"), SteelClauses.PlasticExemption,
            "m", flange.Moment / (flange.Modulus * strength.Yield * strength.Service));
        Term reduction = Term.Of("β", WorkReduction(new StepLog(), At).Value);
        Term used = log.Step(
            new("The reserve that is used", "Используемый резерв"), SteelClauses.PlasticExemption,
            "c_1x", PlasticReserve.Used(elastic, reduction, factor));
        Term limit = log.Step(
            new("The limit of a beam that yields", "Предел при пластической работе"), SteelClauses.PlasticExemption,
            "λ_ub,pl", PlasticReserve.ExemptionShare(used, factor) * exemption.Limit);
        if (exemption.Slenderness.Value > limit.Value)
        {
            return false;
        }

        log.Paragraph(
            "$λ_b$ is within that limit, so the flange yields before it can buckle sideways.",
            "$λ_b$ не больше этого предела: пояс достигает текучести, не теряя общей устойчивости.");
        return true;
    }
}
