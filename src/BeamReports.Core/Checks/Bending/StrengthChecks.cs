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
    private readonly List<FaceFinding> bending = [];
    private readonly List<FaceFinding> minimum = [];
    private readonly List<Text> failures = [];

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
        foreach (int sign in ConcreteSections.Signs)
        {
            FaceFinding? weakest = Weakest(sign);
            Record(weakest, bending);
            Record(Leanest(sign), minimum);
            FailBareFace(sign);
            if (weakest is { Plain: null } && Capacity(beam.Sections, weakest.At, sign, weakest.Duration).OverReinforced)
            {
                WarnOfCrushing(weakest);
            }
        }

        failures.ForEach(findings.Fail);
        return new StrengthFindings(bending, minimum, failures);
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
                if (isHeld && found is not { Check.Passes: true })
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
                var check = Check.Of(CheckIds.StrengthBending, Acting(worst), Ultimate(worst), Unit.KNm, Clauses.Bending);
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

    private FaceFinding? Leanest(int sign)
    {
        FaceFinding? leanest = null;
        foreach (Stretch stretch in Scheme.Stretches.Where(stretch => HasBars(stretch, sign)))
        {
            if (beam.MomentOnBars(stretch, sign) is not { } peak)
            {
                continue;
            }

            Station at = stretch.IsTapered ? DeepEnd(stretch) : peak.At;
            SectionTerms<Real> terms = beam.Sections.At(at, sign).Terms;
            double needed = LeastReinforcement.Area(terms.Web, terms.EffectiveDepth).Value;
            double given = terms.TensionBars.Area.Value;
            var check = Check.Of(CheckIds.ReinforcementMinimum, needed, given, Unit.Mm2, Clauses.MinimumBars);
            leanest = FaceFinding.Worse(leanest, new FaceFinding(check, at, sign, Duration.Short));
        }

        return leanest;
    }

    private Station DeepEnd(Stretch stretch)
    {
        ElementRange range = Scheme.RangeOf(stretch);
        return stretch.Given.Height > stretch.Given.EndHeight ? new(range.First, 0) : new(range.End - 1, 1);
    }

    private void Record(FaceFinding? finding, List<FaceFinding> list)
    {
        if (finding is not null)
        {
            Check named = finding.Check with { Detail = Faces.Name(finding.Sign) };
            list.Add(finding with { Check = findings.Add(named, finding.At) });
        }
    }

    private void FailBareFace(int sign)
    {
        Extreme bare = Scheme.Stretches.Where(stretch => !HasBars(stretch, sign))
            .Select(stretch => beam.MomentOnBars(stretch, sign) ?? default)
            .Aggregate(default(Extreme), Extreme.Larger);
        if (bare.Value == 0)
        {
            return;
        }

        Text face = Faces.Subject(sign);
        Text moment = Unit.KNm.Show(Math.Abs(bare.Value));
        Text where = findings.Where(bare.At);
        failures.Add(Text.Of(
            $"{face} is in tension under a design moment of {moment} at {where} and has no bars.",
            $"{face} растянута расчётным моментом {moment} при {where}, а арматуры у неё нет."));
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
