using BeamReports.Core.Analysis;
using BeamReports.Core.Codes;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Common;

/// <summary>
/// A simple span or a cantilever under a uniform load and a few forces: a beam that a checker can estimate in one line.
/// </summary>
internal sealed class HandScheme(Scheme scheme, bool isCantilever, AppliedLoad[] forces)
{
    private const int MostForces = 4;

    private readonly Term span = Term.Of("l", scheme.Beam.Length, Unit.M);

    public bool IsUniform => forces.Length == 0;

    public bool IsCantilever => isCantilever;

    /// <summary>
    /// Null for any other beam. A simple span's forces must be symmetric, so that its middle governs.
    /// </summary>
    public static HandScheme? Of(Scheme scheme)
    {
        Beam beam = scheme.Beam;
        bool isCantilever = beam.LeftEnd == EndCondition.Free || beam.RightEnd == EndCondition.Free;
        AppliedLoad[] forces = [.. scheme.Loads.All.Where(load => !load.IsUniformOver(beam.Length))];
        bool IsMirrored(AppliedLoad force) => forces.Any(other =>
            Math.Abs(other.From + force.From - beam.Length) < 1 && Combined(other) == Combined(force));

        bool isSimple = scheme is { IsPlainSpan: true, Structure.IsDeterminate: true, IsPatterned: false }
            && scheme.Loads is { IsAllDownward: true, All.Count: > 0 };
        if (!isSimple || forces.Length > MostForces)
        {
            return null;
        }

        bool forcesSuit = forces.All(force => force.Type == LoadType.Force && (isCantilever || IsMirrored(force)));
        return forcesSuit ? new HandScheme(scheme, isCantilever, forces) : null;
    }

    /// <summary>The sum of the loads that are uniform over the whole beam.</summary>
    public static Term Uniform(Scheme scheme)
    {
        double sum = scheme.Loads.All.Where(load => load.IsUniformOver(scheme.Beam.Length)).Sum(Combined);
        return Term.IfAny("q", sum, Unit.KNPerM);
    }

    public Term MomentOf(Term load) => load * span.Pow(2) / (isCantilever ? 2 : 8);

    public Term ShearOf(Term load) => load * span / (isCantilever ? 1 : 2);

    /// <summary>Prints f ≈ S·l²·(1/r) for the curvature of the most loaded section.</summary>
    public void WriteEstimate(SheetWriter sheet, Term curvature)
    {
        (Term Factor, Term Moment)[] parts = [.. Parts().Where(part => part.Moment.Value > 0)];
        if (!scheme.IsPrismatic || parts.Length == 0)
        {
            return;
        }

        Term weighted = parts.Aggregate((Term)0, (sum, part) => sum + (part.Factor * part.Moment));
        Term moment = parts.Aggregate((Term)0, (sum, part) => sum + part.Moment);
        Term factor = parts is [var only] ? only.Factor : weighted / moment;
        if (!IsUniform)
        {
            Text origin = isCantilever ? new("the fixed end", "заделки") : new("the nearer support", "ближайшей опоры");
            Text meaning = Text.Of(
                $"Factor of the load scheme; $a$ is from {origin}", $"Коэффициент схемы загружения; $a$ — от {origin}");
            factor = sheet.Step(meaning, Clauses.Mechanics, "S", factor, Unit.None);
        }

        Text estimate = new(
            "Estimate by hand, from the most loaded section", "Оценка вручную по наиболее нагруженному сечению");
        sheet.Step(estimate, Clauses.Mechanics, "f_est", factor * span.Pow(2) * curvature, Unit.Mm);
    }

    private static double Combined(AppliedLoad load) => load.Value * load.CombinationFactor;

    /// <summary>The distance of a force from the fixed end, or from the nearer support.</summary>
    private double Lever(AppliedLoad force)
    {
        double fromRight = span.Value - force.From;
        if (!isCantilever)
        {
            return Math.Min(force.From, fromRight);
        }

        return scheme.Beam.LeftEnd == EndCondition.Free ? fromRight : force.From;
    }

    private IEnumerable<(Term Factor, Term Moment)> Parts()
    {
        yield return (isCantilever ? (Term)1 / 4 : (Term)5 / 48, MomentOf(Uniform(scheme)));
        IEnumerable<IGrouping<double, AppliedLoad>> byLever = forces.GroupBy(force => Math.Round(Lever(force)));
        foreach ((int i, IGrouping<double, AppliedLoad> alike) in byLever.Index())
        {
            Term a = Term.Of(FormattableString.Invariant($"a_{i + 1}"), alike.Key, Unit.M);
            Term sum = Term.Of(FormattableString.Invariant($"ΣP_{i + 1}"), alike.Sum(Combined), Unit.KN);
            yield return isCantilever
                ? (a * ((3 * span) - a) / (6 * span.Pow(2)), sum * a)
                : (((Term)1 / 8) - (a.Pow(2) / (6 * span.Pow(2))), sum * a / 2);
        }
    }
}
