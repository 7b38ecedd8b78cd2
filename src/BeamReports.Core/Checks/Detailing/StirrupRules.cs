using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Sections;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Detailing;

/// <summary>Whether a stretch needs stirrups, and their least diameter and largest spacing (10.3.12–10.3.14).</summary>
internal sealed class StirrupRules
{
    private readonly BeamWeb web;
    private readonly int index;
    private readonly Stretch stretch;
    private readonly Station start;
    private readonly bool isCompressed;

    /// <summary>The compressed bars that need the closest stirrups; null if the strength needs none.</summary>
    private readonly (double Diameter, double Ratio)? tied;

    /// <param name="withTies">False leaves out the rules that depend on the compressed bars.</param>
    public StirrupRules(AnalysedBeam beam, int index, bool withTies = true)
    {
        this.index = index;
        web = BeamWeb.Of(beam);
        stretch = beam.Scheme.Stretches[index];
        start = new Station(beam.Scheme.RangeOf(stretch).First, 0);
        isCompressed = withTies && CompressedBars.IsCompressedMember(beam, stretch);
        foreach (int face in (ReadOnlySpan<int>)[1, -1])
        {
            if (withTies && CompressedBars.AreNeeded(beam, stretch, face))
            {
                Bars bars = Faces.BarsOf(stretch.Given, face);
                double diameter = bars.Groups.Min(group => group.Diameter);
                double ratio = bars.Area / (web.Width(index) * web.LeastDepth(index));
                bool isCloser = DetailingRules.TieSpacing<Real>(diameter, ratio).Value < TieSpacing;
                tied = isCloser ? (diameter, ratio) : tied;
            }
        }
    }

    public bool AreNeeded => AreNeededByWeb || tied is not null;

    public double LargestSpacing => Math.Min(WebSpacing, TieSpacing);

    public double LeastDiameter =>
        isCompressed ? DetailingRules.ThinnestTie<Real>(ThickestBar).Value : DetailingRules.ThinnestStirrup;

    private bool AreNeededByWeb => web.StirrupsWork(index)
        || (!BeamWeb.IsSlab(stretch) && DetailingRules.NeedsNominalStirrups(stretch.LargestHeight));

    private double WebSpacing => AreNeededByWeb ? ForWeb<Real>(web.LeastDepth(index)).Value : double.PositiveInfinity;

    private double TieSpacing => tied is var (diameter, ratio)
        ? DetailingRules.TieSpacing<Real>(diameter, ratio).Value
        : double.PositiveInfinity;

    private double ThickestBar => Faces.BarsOf(stretch.Given, 1).Groups
        .Concat(Faces.BarsOf(stretch.Given, -1).Groups)
        .Select(group => group.Diameter)
        .DefaultIfEmpty()
        .Max();

    /// <summary>Why they are needed, as the end of a sentence.</summary>
    public Text Reason => this switch
    {
        _ when !web.WorstShear(index).Holds =>
            new("the concrete alone does not carry the shear", "бетон без хомутов поперечную силу не воспринимает"),
        _ when web.StirrupsWork(index) => new("the beam is twisted", "балка испытывает кручение"),
        { AreNeededByWeb: true } => new("the beam is 150 mm high or more", "высота балки не менее 150 мм"),
        _ => new("the strength needs the compressed bars", "по расчёту нужна сжатая арматура"),
    };

    public void AddTo(HeldRules rules, Stirrups stirrups)
    {
        if (AreNeeded && stirrups.Legs > 0)
        {
            AddSizes(rules, stirrups);
        }
        else if (AreNeeded)
        {
            Text place = Remedy.Place(stretch.Segment);
            Text clause = ReinforcementClauses.StirrupSpacing;
            rules.Fail(nameof(Stirrups.None), Text.Of(
                $"There are no stirrups{place}, though {Reason} ({clause}).",
                $"Хомутов{place} нет, хотя {Reason} ({clause})."));
        }
    }

    private void AddSizes(HeldRules rules, Stirrups stirrups)
    {
        void Add(Text detail, double demand, double capacity, Text clause, Action<WorkedBeam, Check> print)
        {
            Check check = Check.Of(DetailingIds.Stirrups, demand, capacity, Unit.Mm, clause);
            rules.Add(detail.English, check with { Detail = detail }, start, print);
        }

        if (AreNeededByWeb)
        {
            Add(CheckDetails.Spacing, stirrups.Spacing, WebSpacing, ReinforcementClauses.StirrupSpacing, WriteSpacing);
        }

        if (tied is not null)
        {
            Add(CheckDetails.Ties, stirrups.Spacing, TieSpacing, ReinforcementClauses.TieSpacing, WriteTies);
        }

        Text ofDiameter = ReinforcementClauses.StirrupDiameter;
        Add(CheckDetails.Diameter, LeastDiameter, stirrups.Diameter, ofDiameter, WriteDiameter);
    }

    private T ForWeb<T>(T h0)
        where T : struct, IQuantity<T> => web.StirrupsWork(index)
            ? DetailingRules.WorkingStirrupSpacing(h0)
            : DetailingRules.NominalStirrupSpacing(h0);

    private void WriteSpacing(WorkedBeam worked, Check check)
    {
        SheetWriter sheet = worked.Sheet;
        ConcreteShear shear = web.WorstShear(index);
        Term factor = web.AxialBetween(shear.At, shear.At, shear.Duration).Factor is not 1 and var phi
            ? Term.Of("φ_n", phi)
            : 1;
        string symbol = shear.Duration == Duration.Long ? "R_bt,l" : "R_bt";
        Term rbt = Term.Of(symbol, web.Strengths(shear.Duration).Rbt, Unit.MPa);
        Term width = Term.Of("b", web.Width(index), Unit.Mm);
        Term plain = NormalSectionShear.Concrete(rbt, width, Term.Of("h_0", web.EffectiveDepth(shear.At), Unit.Mm));
        Text acting = Unit.KN.Show(shear.Shear);
        Text name = Text.Of($"The concrete alone, against $Q$ = {acting}", $"Бетон без хомутов при $Q$ = {acting}");
        sheet.Step(name, check.Clause, "Q_b1", factor * plain, Unit.KN);

        Text meaning = web.StirrupsWork(index)
            ? new("Largest spacing of working stirrups", "Наибольший шаг расчётных хомутов")
            : new("Largest spacing of nominal stirrups", "Наибольший шаг конструктивных хомутов");
        Term formula = ForWeb(Term.Of("h_0", web.LeastDepth(index), Unit.Mm));
        Term largest = sheet.Step(meaning, check.Clause, "s_max", formula, Unit.Mm);
        sheet.Condition(DetailingWords.Check, check, Term.Of("s_w", check.Demand, Unit.Mm), largest);
    }

    private void WriteTies(WorkedBeam worked, Check check)
    {
        (double diameter, double ratio) = tied!.Value;
        Term formula = DetailingRules.TieSpacing(Term.Of("d′", diameter, Unit.Mm), ratio);
        Text name = new("Largest spacing at needed compressed bars", "Наибольший шаг у расчётной сжатой арматуры");
        Term largest = worked.Sheet.Step(name, check.Clause, "s_max", formula, Unit.Mm);
        worked.Sheet.Condition(DetailingWords.Check, check, Term.Of("s_w", check.Demand, Unit.Mm), largest);
    }

    private void WriteDiameter(WorkedBeam worked, Check check)
    {
        Term least = Term.Of("d_min", LeastDiameter, Unit.Mm);
        if (isCompressed)
        {
            Term formula = DetailingRules.ThinnestTie(Term.Of("d", ThickestBar, Unit.Mm));
            Text name = new("Thinnest stirrup of a compressed member", "Наименьший диаметр хомутов сжатого элемента");
            least = worked.Sheet.Step(name, check.Clause, "d_min", formula, Unit.Mm);
        }

        Text meaning = new("Diameter of the stirrups", "Диаметр хомутов");
        worked.Sheet.Condition(meaning, check, least, Term.Of("d_sw", check.Capacity, Unit.Mm));
    }
}
