using BeamReports.Core.Analysis;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks.Common;

/// <summary>Collects a beam's result while its checks run.</summary>
internal sealed class Findings(Scheme scheme, IReadOnlyList<CheckKind> kinds)
{
    private const double Noise = 1e-9;

    private readonly List<Check> checks = [];
    private readonly List<Problem> problems = [];
    private readonly List<Text> failures = [];
    private readonly List<Text> notChecked = [];
    private readonly List<OpenItem> open = [];
    private readonly List<Condition> conditions = [];
    private readonly OrderedDictionary<string, double> values = [];

    public int FailureCount => failures.Count + checks.Count(check => !check.Passes);

    /// <summary>A value in its unit, without the rounding noise that would hide an exact zero.</summary>
    public static double Clean(double value, Unit unit)
    {
        double shown = unit.FromModel(value);
        if (!double.IsFinite(shown))
        {
            throw new ArithmeticException("A result is not a finite number.");
        }

        return Math.Abs(shown) < Noise ? 0 : shown;
    }

    /// <summary>Records a check at the station where it governs. Some module must declare its id.</summary>
    public Check Add(Check check, Station at)
    {
        Check placed = check with
        {
            Title = kinds[Rank(check.Id)].Title,
            Span = check.Span ?? scheme.SpanAt(at),
            X = scheme.Mesh.X(at),
        };
        checks.Add(placed);
        return placed;
    }

    /// <summary>Records a check that is the same all along the beam.</summary>
    public void Add(Check check) => checks.Add(check with { Title = kinds[Rank(check.Id)].Title });

    /// <summary>Fails the beam for a reason that has no number.</summary>
    public void Fail(Text reason) => failures.Add(reason);

    /// <summary>Leaves the verdict incomplete: the beam needs this check, and it has no outcome.</summary>
    /// <param name="toFill">The column whose value would close it.</param>
    public void Open(string id, Text whyAndWhatWouldPass, Field? toFill = null)
    {
        Origin? row = scheme.Beam.Origin;
        CellRef? cell = toFill is { } column && row?.Columns.ContainsKey(column) == true ? row.Cell(column) : null;
        open.Add(new OpenItem(id, whyAndWhatWouldPass) { Cell = cell, LacksStirrups = toFill == Field.Stirrups });
    }

    /// <summary>States what the verdict assumes and the drawing must provide, in the model's units.</summary>
    public void Assume(string id, Text message, double value, Unit unit) =>
        conditions.Add(Condition.Of(id, message, value, unit));

    /// <summary>Lists something as not checked. Use <see cref="Open"/> if the verdict needs it.</summary>
    public void Skip(Text whatAndWhy) => notChecked.Add(whatAndWhy);

    public void Warn(Origin? origin, Field field, Text message) =>
        problems.Add(Problem.Warning(origin, field, message));

    /// <summary>A station's position for a message.</summary>
    public Text Where(Station at) => Text.Of($"x = {Unit.M.Show(scheme.Mesh.X(at))}");

    public void Value(string name, double value, Unit unit) => values[name] = Clean(value, unit);

    public MemberResult ToResult() => new(scheme.Beam.Mark)
    {
        Checks = [.. checks.OrderBy(check => Rank(check.Id))],
        Problems = [.. problems],
        Failures = [.. failures],
        NotChecked = [.. notChecked.Distinct()],
        Incomplete = [.. open.Distinct()],
        Conditions = [.. conditions],
        Values = values,
    };

    private int Rank(string id)
    {
        for (int i = 0; i < kinds.Count; i++)
        {
            if (kinds[i].Id == id)
            {
                return i;
            }
        }

        throw new InvalidOperationException($"No module declares the check {id}.");
    }
}
