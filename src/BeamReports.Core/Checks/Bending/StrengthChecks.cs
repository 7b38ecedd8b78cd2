using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Results;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Bending;

/// <summary>Bending strength and minimum reinforcement along the beam, under the elastic design moments.</summary>
internal sealed class StrengthChecks(AnalysedBeam beam, Findings findings)
{
    private readonly double noise = beam.Stubs().Noise;
    private readonly EccentricSearch? eccentric = beam.Scheme.Loads.HasAxial ? new(beam) : null;

    private Scheme Scheme => beam.Scheme;

    /// <summary>Mult in plain bending.</summary>
    public static BendingCapacity Capacity(ConcreteSections sections, Station at, int sign, Duration duration)
    {
        BendingSection section = sections.At(at, sign);
        var strengths = new DesignStrengths(sections.Material, duration);
        BendingStrength<Real> formulas = strengths.Bending(section.Terms);
        return formulas.Capacity(strengths.LimitDepth(formulas), section.CrackingMoment);
    }

    public StrengthFindings Run()
    {
        FaceFinding[] faces = [.. ConcreteSections.Signs.Select(Weakest).OfType<FaceFinding>()];
        var leastBars = new LeastBars(beam, eccentric);
        FaceFinding[] leanest = [.. ConcreteSections.Signs.Select(leastBars.Leanest).OfType<FaceFinding>()];
        Text[] failures = [.. ConcreteSections.Signs.Select(BareFace).OfType<Text>()];
        bool holds = failures.Length == 0 && faces.All(face => face.Check.Passes);
        bool isOpen = eccentric is not null && holds && CompressionLimits.LacksLength(beam, eccentric);
        if (isOpen)
        {
            CompressionLimits.OpenForLength(beam, findings);
        }
        else if (eccentric is not null)
        {
            CompressionLimits.AssumeRestraint(beam, eccentric, findings);
        }

        FaceFinding[] reported = isOpen ? [] : [.. faces.Where(face => IsWorthReporting(face, faces))];
        Array.ForEach([.. reported.Where(IsOverReinforced)], WarnOfCrushing);
        Array.ForEach(failures, findings.Fail);
        return new StrengthFindings([.. reported.Select(Record)], [.. leanest.Select(Record)], failures, eccentric);
    }

    private static bool HasBars(Stretch stretch, int sign) => Faces.BarsOf(stretch.Given, sign).Area > 0;

    private FaceFinding? Weakest(int sign)
    {
        FaceFinding? weakest = null;
        foreach (Stretch stretch in Scheme.Stretches)
        {
            foreach ((ElementRange range, bool isHeld) in beam.Stubs().Split(Scheme.RangeOf(stretch), sign))
            {
                FaceFinding? found = HasBars(stretch, sign) ? ByBars(stretch, range, sign) : null;
                if (isHeld && found is not ({ Check.Passes: true } or { Eccentric.Point.Axial: > 0 }))
                {
                    found = ByConcrete(range, sign);
                }

                weakest = found is null ? weakest : FaceFinding.Worse(weakest, found);
            }
        }

        return weakest;
    }

    private FaceFinding? ByBars(Stretch stretch, ElementRange range, int sign)
    {
        if (eccentric is not null)
        {
            return eccentric.Weakest(range, sign);
        }

        FaceFinding? weakest = null;
        foreach (Duration duration in AnalysedBeam.Durations)
        {
            Envelope moment = beam.Design(duration).Moment;
            double Acting(Station at) => Math.Max(0, sign * moment.At(sign, at));
            double Ultimate(Station at) => Capacity(beam.Sections, at, sign, duration).Moment;
            Extreme peak = moment.Peak(sign, range);
            if (sign * peak.Value > noise)
            {
                Station worst = stretch.IsTapered ? Scan.Max(range, at => Acting(at) / Ultimate(at)).At : peak.At;
                double capacity = Ultimate(worst);
                var check = Check.Of(CheckIds.StrengthBending, Acting(worst), capacity, Unit.KNm, Clauses.Bending);
                weakest = FaceFinding.Worse(weakest, new FaceFinding(check, worst, sign, duration));
            }
        }

        return weakest;
    }

    private FaceFinding ByConcrete(ElementRange range, int sign)
    {
        IEnumerable<int> elements = Enumerable.Range(range.First, range.End - range.First);
        PlainFace face = elements.Select(element => beam.Stubs().At(element, sign)!).MaxBy(each => each.Utilization)!;
        var check = Check.Of(CheckIds.StrengthBending, face.Demand, face.Capacity, Unit.KNm, Clauses.PlainConcrete);
        return new FaceFinding(check, face.At, sign, face.Duration) { Plain = face };
    }

    /// <summary>N loads both faces. One that no moment puts in tension is shown only if it governs.</summary>
    private bool IsWorthReporting(FaceFinding face, FaceFinding[] all) =>
        !face.Check.Passes
        || ReferenceEquals(face, all.Aggregate(FaceFinding.Worse))
        || Scheme.Stretches.Any(stretch => beam.IsInTension(stretch, face.Sign));

    private bool IsOverReinforced(FaceFinding face) => face switch
    {
        { Plain: not null } => false,
        { Eccentric: { } outcome } => outcome.Balance.OverReinforced,
        _ => Capacity(beam.Sections, face.At, face.Sign, face.Duration).OverReinforced,
    };

    private FaceFinding Record(FaceFinding finding) =>
        finding with { Check = findings.Add(finding.Check with { Detail = Faces.Name(finding.Sign) }, finding.At) };

    /// <summary>Why a face that has no bars somewhere fails; null if it does not.</summary>
    private Text? BareFace(int sign)
    {
        Stretch[] bare = [.. Scheme.Stretches.Where(stretch => !HasBars(stretch, sign))];
        Text face = Faces.Subject(sign);
        if (eccentric is not null)
        {
            return bare.Select(stretch => eccentric.NeedOfBars(stretch, sign)).FirstOrDefault(need => need is not null)
                is var (at, point) ? NeedsBars(face, at, point) : null;
        }

        Extreme largest = bare.Select(stretch => beam.MomentOnBars(stretch, sign) ?? default)
            .Aggregate(default(Extreme), Extreme.Larger);
        Text moment = Unit.KNm.Show(Math.Abs(largest.Value));
        Text where = findings.Where(largest.At);
        return largest.Value == 0 ? null : Text.Of(
            $"{face} is in tension under a design moment of {moment} at {where} and has no bars.",
            $"{face} растянута расчётным моментом {moment} при {where}, а арматуры у неё нет.");
    }

    private Text NeedsBars(Text face, Station at, DesignPoint point)
    {
        Text forces = Text.Of($"M = {Unit.KNm.Show(point.Moment)}, N = {Unit.KN.Show(point.Axial)}");
        Text where = beam.Beam.IsOneSection ? Text.Same("") : Text.Of($" ({findings.Where(at)})");
        return Text.Of(
            $"{face} has no bars, and needs them under the design forces {forces}{where}.",
            $"{face} не имеет арматуры, а она нужна при расчётных усилиях {forces}{where}.");
    }

    private void WarnOfCrushing(FaceFinding weakest)
    {
        Text where = findings.Where(weakest.At);
        Text fact = Text.Of($"The section at {where} is over-reinforced", $"Сечение при {where} переармировано");
        var meaning = new Text(
            "the concrete would crush before the bars yield, without warning. Its strength is taken at x = ξR·h0, "
            + "and more tension bars do not raise it.",
            "бетон разрушится хрупко, раньше текучести арматуры. Прочность принята при x = ξR·h0; добавление "
            + "растянутой арматуры её не повышает.");
        findings.Warn(
            Faces.BarsOrigin(beam.Beam, Scheme.StretchAt(weakest.At), weakest.Sign),
            Faces.BarsField(weakest.Sign),
            Text.Join(": ", [fact, meaning]));
    }
}
