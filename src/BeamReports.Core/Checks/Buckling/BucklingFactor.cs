using BeamReports.Core.Checks.Steel;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Formulas;

namespace BeamReports.Core.Checks.Buckling;

/// <summary>φb, or what keeps annex Ж from giving it.</summary>
internal sealed record BucklingFactor(Term Value, Text? Gap = null)
{
    public static Text Name { get; } = new("Buckling factor", "Коэффициент устойчивости при изгибе");

    public static Text ElasticName { get; } = new("Elastic buckling factor", "Коэффициент при упругой работе");

    public static Text TorsionName { get; } = new("Torsion constant", "Момент инерции при кручении");

    public static BucklingFactor NotCovered(string english, string russian) => new(0, new Text(english, russian));

    public static BucklingFactor Work(StepLog log, FreeFlange flange)
    {
        if (flange.Shape.Form is SteelForm.Box or SteelForm.SolidBar)
        {
            return NotCovered(
                "a section this narrow that is not an I or a channel", "узкое замкнутое или сплошное сечение");
        }

        if (flange.Span.Bay.IsOverhang && !flange.Loading.IsCantilever)
        {
            return NotCovered("an overhang that is not rigidly fixed", "консоль без жёсткой заделки");
        }

        if (flange.Span.Bay.IsFloating || (flange.Loading.HasHinge && flange.Restraints != Restraints.Several))
        {
            return NotCovered("a span with a hinge, or without supports", "пролёт с шарниром или без опор");
        }

        return flange.Shape.IsSymmetric
            ? new SymmetricFactor(log, flange).Work()
            : new UnequalFactor(log, flange).Work();
    }

    /// <summary>Iy of a welded section, from its plates.</summary>
    public static Term WeldedLateralInertia(StepLog log, SteelShape shape, Term flanges)
    {
        Term web = Term.Of("h_w", shape.InnerHeight, Unit.Mm) * Term.Of("t_w", shape.Web, Unit.Mm).Pow(3) / 12;
        Text description = new("Moment of inertia about the web's axis", "Момент инерции относительно оси стенки");
        return log.Step(description, Clauses.Geometry, "I_y", flanges + web, Unit.Cm4);
    }

    public static Text RowName(BucklingLoad load) => load switch
    {
        BucklingLoad.MidspanForce => new("A force at midspan", "Сила в середине пролёта"),
        BucklingLoad.QuarterForce => new("A force at a quarter of the span", "Сила в четверти пролёта"),
        BucklingLoad.ThirdForces => new("Two forces at the thirds", "Две силы в третях пролёта"),
        BucklingLoad.FixedMidspanForce => new("A force at midspan, fixed ends", "Сила в середине, концы защемлены"),
        BucklingLoad.Uniform => new("A uniform load", "Равномерная нагрузка"),
        BucklingLoad.FixedUniform => new("A uniform load, fixed ends", "Равномерная нагрузка, концы защемлены"),
        BucklingLoad.ConstantMoment => new("A constant moment", "Чистый изгиб"),
        BucklingLoad.EndMoment => new("A moment at one end", "Момент на одном конце"),
        BucklingLoad.DoubleCurvature => new("End moments in double curvature", "Концевые моменты разных знаков"),
        _ => new("A force at the tip", "Сила на конце консоли"),
    };
}
