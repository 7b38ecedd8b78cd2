using BeamReports.Core.Checks.Common;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Detailing;

/// <summary>One rule of detailing held at one place.</summary>
/// <param name="Print">Writes the steps that lead to the check.</param>
internal sealed record HeldRule(Check Check, Station At, Action<WorkedBeam, Check> Print);

/// <summary>Keeps the worst place of each rule of detailing, and the faults that have no number.</summary>
internal sealed class HeldRules
{
    private readonly OrderedDictionary<string, HeldRule> worst = [];
    private readonly OrderedDictionary<string, Text> faults = [];

    public IEnumerable<HeldRule> Worst => worst.Values;

    public IEnumerable<Text> Faults => faults.Values;

    /// <param name="rule">Tells the rules of one id apart.</param>
    public void Add(string rule, Check check, Station at, Action<WorkedBeam, Check> print)
    {
        // A rule that is broken at both faces is shown at both.
        string key = check.Passes ? rule : rule + check.Detail?.English;
        if (!worst.TryGetValue(key, out HeldRule? known) || check.Utilization > known.Check.Utilization)
        {
            worst[key] = new HeldRule(check, at, print);
        }
    }

    /// <summary>Only the first place that breaks a rule is named.</summary>
    public void Fail(string rule, Text reason) => faults.TryAdd(rule, reason);

    /// <summary>A result lists every broken rule, and of an id with none its closest.</summary>
    /// <param name="isUniform">A beam that is the same all along has no place to name.</param>
    public void Record(Findings findings, bool isUniform)
    {
        foreach (IGrouping<string, HeldRule> alike in Worst.GroupBy(rule => rule.Check.Id))
        {
            HeldRule closest = alike.MaxBy(rule => rule.Check.Utilization)!;
            foreach (HeldRule rule in alike.Where(rule => !rule.Check.Passes || rule == closest))
            {
                if (isUniform)
                {
                    findings.Add(rule.Check);
                }
                else
                {
                    findings.Add(rule.Check, rule.At);
                }
            }
        }

        foreach (Text fault in Faults)
        {
            findings.Fail(fault);
        }
    }
}
