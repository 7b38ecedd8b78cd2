using BeamReports.Core.Checks.Common;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.GivenForces;

/// <summary>
/// Checks a beam that is given by its forces: once for each row of design forces, and with each sign of an N whose
/// sign is not known.
/// </summary>
/// <param name="check">The check of one trial.</param>
internal sealed class ForceTrials(Beam beam, Func<Beam, BeamCalculation> check)
{
    /// <summary>Where no span is typed, the section stands on one that is too long to limit anything.</summary>
    private const double StandInSpan = 100_000;

    /// <summary>A section this near to where the beam changes is cut on both sides of the change, in mm.</summary>
    private const double Near = 0.01;

    public BeamCalculation Run()
    {
        BeamCalculation compressed = Run(axialSign: 1);
        if (beam.IsAxialSignKnown || beam.Forces.All(row => (row.Axial ?? 0) == 0))
        {
            return compressed;
        }

        return AtBothEnds(compressed, Run(axialSign: -1));
    }

    private static (Status, bool, double) Badness(BeamCalculation calculation)
    {
        MemberResult result = calculation.Result;
        double utilization = result.Failures.Count > 0 ? double.MaxValue : result.Utilization ?? 0;
        return (result.Status, result.IsIncomplete, utilization);
    }

    /// <summary>Passing with both signs, it has the figures of the worse; failing with both, of the better.</summary>
    private static BeamCalculation AtBothEnds(BeamCalculation first, BeamCalculation second)
    {
        BeamCalculation[] ends = [.. new[] { first, second }.OrderBy(Badness)];
        (BeamCalculation better, BeamCalculation worse) = (ends[0], ends[1]);
        if (better.Result.Status == Status.Fail)
        {
            return better;
        }

        Condition[] conditions = [.. worse.Result.Conditions.Union(better.Result.Conditions)];
        if (worse.Result.Status == Status.Pass && !worse.Result.IsIncomplete)
        {
            return worse with { Result = worse.Result with { Conditions = conditions } };
        }

        OpenItem[] open = [.. OpenBySign(better, worse)];
        return better with
        {
            Result = better.Result with
            {
                Checks = [.. better.Result.Checks.Where(check => open.All(item => item.Id != check.Id))],
                Incomplete = [.. better.Result.Incomplete, .. open],
                Conditions = conditions,
            },
        };
    }

    private static IEnumerable<OpenItem> OpenBySign(BeamCalculation better, BeamCalculation worse)
    {
        IEnumerable<string> ids = worse.Result.Checks.Where(check => !check.Passes).Select(check => check.Id)
            .Concat(worse.Result.Failures.Select(_ => CheckIds.StrengthBending))
            .Concat(worse.Result.Incomplete.Except(better.Result.Incomplete).Select(item => item.Id));
        AxialSign sign = better.Scheme.Beam.Trial!.AxialSign > 0 ? AxialSign.Compression : AxialSign.Tension;
        Text name = Field.AxialSign.Name();
        Text advice = Text.Of($"Give “{name}” on the Project sheet.", $"Задайте «{name}» на листе «Проект».");
        Text message = Text.Of(
            $"The sign of N is not known, and this check holds only if a positive N is {sign.Keyword()}. {advice}",
            $"Знак N неизвестен, а проверка выполняется, только если положительная N — это {sign.Keyword()}. {advice}");
        return ids.Distinct().Select(id => new OpenItem(id, message));
    }

    private BeamCalculation Run(int axialSign)
    {
        if (!beam.IsOneSection)
        {
            return check(beam with { Trial = new ForceTrial(axialSign) });
        }

        var worst = new WorstSections();
        Beam spanned = beam.Spans.Count > 0 ? beam : beam with
        {
            Spans = [StandInSpan],
            HasLength = false,
            LeftEnd = EndCondition.Pinned,
            RightEnd = EndCondition.Pinned,
        };
        foreach (ForceRow row in beam.Forces)
        {
            foreach (double x in Cuts(row))
            {
                worst.Add(check(spanned with { Trial = new ForceTrial(axialSign, row, x) }));
            }
        }

        return worst.Merge();
    }

    private double[] Cuts(ForceRow row)
    {
        double x = row.X ?? 0;
        bool IsNear(double end) => Math.Abs(end - x) < Near;
        return beam.Segments.Any(segment => IsNear(segment.Start) || IsNear(segment.End)) ? [x - Near, x + Near] : [x];
    }
}
