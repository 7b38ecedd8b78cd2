using BeamReports.Core.Analysis;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks;

/// <summary>Collects a beam's result while its checks run.</summary>
internal sealed class Findings(Scheme scheme)
{
    private readonly List<Check> checks = [];
    private readonly List<Problem> problems = [];
    private readonly List<Text> failures = [];
    private readonly List<Text> notChecked = [];
    private readonly OrderedDictionary<string, double> values = [];
    private double[] reactions = [];

    public bool HasFailed => failures.Count > 0 || checks.Exists(check => !check.Passes);

    /// <inheritdoc cref="MemberResult.Caveat"/>
    public Text? Caveat { get; set; }

    /// <summary>Records a check at the station where it governs.</summary>
    public Check Add(Check check, Station at)
    {
        checks.Add(check with { Span = check.Span ?? scheme.SpanAt(at), X = scheme.Mesh.X(at) });
        return checks[^1];
    }

    public void Fail(Text reason) => failures.Add(reason);

    public void Skip(Text whatAndWhy) => notChecked.Add(whatAndWhy);

    public void Warn(Origin? origin, Field field, Text message) => problems.Add(Problem.Warning(origin, field, message));

    /// <summary>A station's position for a message.</summary>
    public Text Where(Station at) => Text.Of($"x = {Unit.M.Show(scheme.Mesh.X(at))}");

    public void Value(string name, double value, Unit unit) => values[name] = Clean(unit.FromModel(value));

    public void Forces(Response response)
    {
        Value(ValueNames.MomentMax, Math.Max(0, response.Moment.Peak(1).Value), Unit.KNm);
        Value(ValueNames.MomentMin, Math.Min(0, response.Moment.Peak(-1).Value), Unit.KNm);
        Value(ValueNames.ShearMax, Math.Abs(response.Shear.Largest().Value), Unit.KN);
        reactions = [.. response.Reactions.Where(r => r.Connection.IsSupport).Select(r => Clean(Unit.KN.FromModel(r.Force)))];
    }

    public MemberResult ToResult() => new(scheme.Beam.Mark)
    {
        Checks = [.. checks.OrderBy(check => CheckIds.Rank(check.Id))],
        Problems = [.. problems],
        Failures = [.. failures],
        NotChecked = [.. notChecked],
        Caveat = Caveat,
        Values = values,
        Reactions = reactions,
    };

    // Rounding noise around an exact zero would read as a value.
    private static double Clean(double value) =>
        !double.IsFinite(value) ? throw new ArithmeticException("A result is not a finite number.") : Math.Abs(value) < 1e-9 ? 0 : value;
}
