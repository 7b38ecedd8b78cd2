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

/// <summary>A check of one face at one section, under the design loads of a duration.</summary>
internal sealed record FaceFinding(Check Check, Station At, int Sign, Duration Duration);

internal sealed record StrengthFindings(IReadOnlyList<FaceFinding> Bending, IReadOnlyList<FaceFinding> MinimumBars, IReadOnlyList<Text> Failures);

/// <summary>Bending strength and minimum reinforcement along the beam, under design loads on the uncracked elastic beam.</summary>
internal static class StrengthChecks
{
    public static BendingCapacity Capacity(ConcreteSections sections, Station at, int sign, Duration duration)
    {
        BendingStrength<Real> bending = Bending(sections, at, sign, duration);
        ConcreteMaterial material = sections.Material;
        return bending.Capacity(bending.LimitDepth(RebarTable.ElasticModulus, material.StrainsFor(Duration.Short).Ultimate, material.IsHighStrength).Value);
    }

    public static StrengthFindings Run(AnalysedBeam beam, Findings findings)
    {
        ConcreteSections sections = beam.Sections;
        List<Text> failures = [];
        Scheme scheme = sections.Scheme;
        double noise = beam.MomentNoise();
        List<FaceFinding> bending = [], minimum = [];
        HashSet<(int Stretch, int Sign)> working = [];
        foreach (int sign in ConcreteSections.Signs)
        {
            (FaceFinding? weakest, FaceFinding? leanest, Extreme bare) = (null, null, default);
            for (int i = 0; i < scheme.Stretches.Count; i++)
            {
                Stretch stretch = scheme.Stretches[i];
                foreach (Duration duration in AnalysedBeam.Durations)
                {
                    Envelope moment = beam.Design(duration).Moment;
                    Extreme peak = moment.Peak(sign, scheme.RangeOf(stretch));
                    if (sign * peak.Value <= noise)
                    {
                        continue;
                    }

                    if (Faces.BarsOf(stretch.Given, sign).Area == 0)
                    {
                        bare = Extreme.Larger(bare, peak);
                        continue;
                    }

                    Station at = !stretch.IsTapered ? peak.At
                        : Scan.Max(scheme.RangeOf(stretch), s => sign * moment.At(sign, s) / Capacity(sections, s, sign, duration).Moment).At;
                    Check check = Check.Of(CheckIds.StrengthBending, Math.Max(0, sign * moment.At(sign, at)), Capacity(sections, at, sign, duration).Moment, Unit.KNm, Clauses.Bending);
                    weakest = Worse(weakest, new FaceFinding(check, at, sign, duration));
                    leanest = working.Add((i, sign)) ? Worse(leanest, MinimumBars(sections, stretch, peak.At, sign)) : leanest;
                }
            }

            Record(weakest, bending, findings);
            Record(leanest, minimum, findings);
            ReportFace(sections, sign, bare, weakest, failures, findings);
        }

        failures.ForEach(findings.Fail);
        return new StrengthFindings(bending, minimum, failures);
    }

    private static BendingStrength<Real> Bending(ConcreteSections sections, Station at, int sign, Duration duration)
    {
        var strengths = new DesignStrengths(sections.Material, duration);
        return new(SectionGeometry.Reinforced(sections.Scheme.SectionAt(at), sign), strengths.Rb, strengths.Rs, strengths.Rsc);
    }

    private static FaceFinding MinimumBars(ConcreteSections sections, Stretch stretch, Station peak, int sign)
    {
        ElementRange range = sections.Scheme.RangeOf(stretch);
        Station deepest = !stretch.IsTapered ? peak : stretch.Given.Height > stretch.Given.EndHeight ? new Station(range.First, 0) : new Station(range.End - 1, 1);
        double needed = Bending(sections, deepest, sign, Duration.Short).MinimumBarArea.Value;
        return new FaceFinding(
            Check.Of(CheckIds.ReinforcementMinimum, needed, Faces.BarsOf(stretch.Given, sign).Area, Unit.Mm2, Clauses.MinimumBars), deepest, sign, Duration.Short);
    }

    private static FaceFinding Worse(FaceFinding? known, FaceFinding next) =>
        known is null || Extreme.Exceeds(next.Check.Utilization, known.Check.Utilization) ? next : known;

    private static void Record(FaceFinding? finding, List<FaceFinding> list, Findings findings)
    {
        if (finding is not null)
        {
            list.Add(finding with { Check = findings.Add(finding.Check with { Detail = Faces.Name(finding.Sign) }, finding.At) });
        }
    }

    private static void ReportFace(ConcreteSections sections, int sign, Extreme bare, FaceFinding? weakest, List<Text> failures, Findings findings)
    {
        if (bare.Value != 0)
        {
            Text moment = Unit.KNm.Show(Math.Abs(bare.Value));
            failures.Add(Text.Of(
                $"{Faces.Subject(sign)} is in tension under a design moment of {moment} at {findings.Where(bare.At)} and has no bars.",
                $"{Faces.Subject(sign)} растянута расчётным моментом {moment} при {findings.Where(bare.At)}, а арматуры у неё нет."));
        }

        if (weakest is not null && Capacity(sections, weakest.At, sign, weakest.Duration).OverReinforced)
        {
            findings.Warn(Faces.BarsOrigin(sections.Scheme.Beam, sections.Scheme.StretchAt(weakest.At), sign), Faces.BarsField(sign), Text.Of(
                $"The section at {findings.Where(weakest.At)} is over-reinforced: the concrete would crush before the bars yield, without warning. Its strength is taken at x = ξR·h0, and more tension bars do not raise it.",
                $"Сечение при {findings.Where(weakest.At)} переармировано: бетон разрушится хрупко, раньше текучести арматуры. Прочность принята при x = ξR·h0; добавление растянутой арматуры её не повышает."));
        }
    }
}
