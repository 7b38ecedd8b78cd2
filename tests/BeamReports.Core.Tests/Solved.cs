using BeamReports.Core.Analysis;
using BeamReports.Core.Checks;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Tests;

/// <summary>An elastic beam solved with all its loads acting, read at any x.</summary>
internal sealed class Solved(Beam beam)
{
    private readonly Response response = new LinearAnalysis(new Scheme(beam)).Response();

    public Solution Solution => response.FullyLoaded;

    public Reaction[] Reactions => response.Reactions;

    public double W(double x, bool left = false) => Solution.Deflection[At(x, left)];

    public double Theta(double x, bool left = false) => Solution.Deflection.SlopeAt(At(x, left));

    public double M(double x, bool left = false) => Solution.Moment[At(x, left)];

    public double Q(double x, bool left = false) => Solution.Moment.SlopeAt(At(x, left));

    private Station At(double x, bool left) => Solution.Moment.Mesh.Locate(x, left);
}

internal static class Checked
{
    /// <summary>The result of a beam that must be valid.</summary>
    public static MemberResult Result(this Beam beam)
    {
        MemberResult result = Checker.Check(beam);
        Assert.DoesNotContain(result.Problems, problem => problem.Severity == Severity.Error);
        return result;
    }

    public static Check Worst(this MemberResult result, string id) => result.Checks.Where(check => check.Id == id).MaxBy(check => check.Utilization)!;
}
