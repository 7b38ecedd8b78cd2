using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.TorsionalStrength;

/// <summary>One face of a twisted rectangle, with the steel that crosses a spatial crack there.</summary>
/// <param name="Sign">+1 for the bottom face, −1 for the top, and 0 for a side.</param>
/// <param name="Length">Z1.</param>
/// <param name="Across">Z2.</param>
/// <param name="BarArea">As,1.</param>
/// <param name="Pull">The part of an axial tension that those bars carry.</param>
/// <param name="Stirrups">Null for unknown ones at their better end, where all that can count is there.</param>
internal sealed record TwistedFace(
    int Sign, double Length, double Across, double BarArea, double Pull, Stirrups? Stirrups)
{
    /// <summary>The bottom, the top and a side.</summary>
    public static int[] Signs { get; } = [1, -1, 0];

    public required double Rs { get; init; }

    public required double Rsw { get; init; }

    /// <summary>Whether T0 is by the rule for a normal section, as for one section under given forces.</summary>
    public required bool IsNormalSection { get; init; }

    public double BarForce => (Rs * BarArea) - Pull;

    public Text Name => Sign == 0 ? new("side", "боковая") : Sign > 0 ? new("bottom", "нижняя") : new("top", "верхняя");

    /// <summary>T0.</summary>
    public double Capacity => Strength<Real>(Length, Across, Intensity(), BarForce, (_, _, term, _) => term).Value;

    /// <summary>The area of one corner bar: the thickest of which there are two, and never over half of all.</summary>
    public static double CornerArea(Bars bars)
    {
        IEnumerable<double> paired = bars.Groups.Where(group => group.Count > 1).Select(group => group.Diameter);
        double thinnest = bars.Groups.Select(group => group.Diameter).DefaultIfEmpty().Min();
        return Math.Min(Bars.Of(1, paired.DefaultIfEmpty(thinnest).Max()).Area, bars.Area / 2);
    }

    /// <summary>Prints the steps to T0.</summary>
    public Term Write(SheetWriter sheet, MaterialTerms materials)
    {
        Term Step(Text meaning, string symbol, Term formula, Unit unit) =>
            sheet.Step(meaning, ReinforcementClauses.TorsionSteel, symbol, formula, unit);

        Term z1 = Term.Of("Z_1", Length, Unit.Mm);
        Term z2 = Term.Of("Z_2", Across, Unit.Mm);
        Term ofBars = (materials.Rs * Term.Of("A_s,1", BarArea, Unit.Mm2)) - Term.IfAny("N_1", Pull, Unit.KN);
        Term force = Step(Text.Of($"Bars of the {Name} face", $"Арматура, {Name} грань"), "N_s,1", ofBars, Unit.KN);
        if (Stirrups is null)
        {
            Term most = new TorsionStrength<Term>(z1, z2).MostIntensity(force);
            Text ifEnough = new("No stirrups are given; the most that could count", "Хомуты не заданы; предел учёта");
            return Strength(z1, z2, Step(ifEnough, "q_1", most, Unit.NPerMm), force, Step);
        }

        Term leg = Term.Of("A_sw,1", Stirrups.Area / Stirrups.Legs, Unit.Mm2);
        Term ofLeg = ShearStrength<Term>.Intensity(materials.Rsw, leg, Term.Of("s_w", Stirrups.Spacing, Unit.Mm));
        Text name = Text.Of($"One leg of {Stirrups.Name()}", $"Одна ветвь хомутов {Stirrups.Name()}");
        return Strength(z1, z2, Step(name, "q_1", ofLeg, Unit.NPerMm), force, Step);
    }

    private Real Intensity() => Stirrups is null
        ? new TorsionStrength<Real>(Length, Across).MostIntensity(BarForce)
        : ShearStrength<Real>.Intensity(Rsw, Stirrups.Area / Stirrups.Legs, Stirrups.Spacing);

    private T Strength<T>(T z1, T z2, T intensity, T force, Func<Text, string, T, Unit, T> step)
        where T : struct, IQuantity<T>
    {
        var rules = new TorsionStrength<T>(z1, z2);
        T share = step(Words.Share, "δ", rules.FaceShare, Unit.None);
        T stirrups = step(Words.Stirrups, "q_sw,1", rules.CountedIntensity(intensity, force), Unit.NPerMm);
        T bars = step(Words.Bars, "N_s", rules.CountedBarForce(intensity, force), Unit.KN);
        if (IsNormalSection)
        {
            return step(Words.Capacity, "T_0", rules.OfNormalSection(stirrups, bars, share), Unit.KNm);
        }

        T c = step(Words.Projection, "C_t", rules.WorstProjection(stirrups, bars, share), Unit.Mm);
        return step(Words.Capacity, "T_0", rules.OfSpatialSection(stirrups, bars, share, c), Unit.KNm);
    }

    private static class Words
    {
        public static readonly Text Share = new("Share of the face", "Доля грани");
        public static readonly Text Stirrups = new("Stirrups that count", "Учитываемые хомуты");
        public static readonly Text Bars = new("Bars that count", "Учитываемая арматура");
        public static readonly Text Projection = new(
            "Projection of the worst section",
            "Проекция самого опасного сечения");
        public static readonly Text Capacity = new("Strength of the face", "Прочность по этой грани");
    }
}
