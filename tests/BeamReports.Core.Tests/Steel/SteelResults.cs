using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Tests.Steel;

internal static class SteelResults
{
    /// <summary>In English, with ordinary spaces.</summary>
    public static string Plain(this Text text) => text.English.Replace('\u00a0', ' ');

    /// <summary>The worst check of an id, which the beam must have.</summary>
    public static Check CheckOf(this Beam beam, string id)
    {
        MemberResult result = BeamCheck.Run(beam).Result;
        Assert.Contains(result.Checks, check => check.Id == id);
        return result.Checks.Where(check => check.Id == id).MaxBy(check => check.Utilization)!;
    }

    /// <summary>The message of an open item, which the beam must have instead of that check.</summary>
    public static string OpenItemOf(this Beam beam, string id)
    {
        MemberResult result = Checker.Check(beam);
        Assert.DoesNotContain(result.Checks, check => check.Id == id);
        return Assert.Single(result.Incomplete, item => item.Id == id).Message.Plain();
    }

    /// <summary>Asserts that it has neither that check nor an open item in its place.</summary>
    public static void NeedsNo(this Beam beam, string id)
    {
        MemberResult result = Checker.Check(beam);
        Assert.NotEmpty(result.Checks);
        Assert.DoesNotContain(id, result.Checks.Select(check => check.Id).Concat(result.Incomplete.Select(i => i.Id)));
    }
}
