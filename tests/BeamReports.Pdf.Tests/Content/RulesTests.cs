using BeamReports.Core;
using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Results;
using BeamReports.Excel;
using BeamReports.Sheets;
using BeamReports.Sheets.Rules;
using BeamReports.Tests;

namespace BeamReports.Pdf.Tests.Content;

public sealed class RulesTests
{
    private const Language English = Language.English;

    private static readonly Lazy<IReadOnlyList<PrintedFormula>> Register = new(() => RuleBook.Formulas(English));

    [Fact]
    public void Every_specimen_is_checked_and_between_them_they_make_every_check()
    {
        MemberResult[] results = [.. Specimens.All.Select(each => Checker.CalculateWithoutAdvice(each).Result)];
        IEnumerable<string> errors =
            from result in results.Index()
            where result.Item.Status == Status.Error
            select $"{result.Index} {result.Item.Mark}: {result.Item.Problems[0].Message.In(English)}";
        Assert.True(!errors.Any(), string.Join('\n', errors));
        IEnumerable<string> made = results.SelectMany(result => result.Checks).Select(check => check.Id);
        IEnumerable<string> onlyOpen = results.SelectMany(result => result.Incomplete).Select(item => item.Id);
        Assert.Empty(Modules.Kinds.Select(kind => kind.Id).Except(made).Except(onlyOpen));
    }

    [Fact]
    public void No_sheet_prints_a_formula_that_the_register_lacks()
    {
        IEnumerable<Member> examples = Directory.GetFiles(Repository.PathOf("examples"), "*.xlsx")
            .SelectMany(path => WorkbookReader.Read(path).Entries).Select(entry => entry.Member!);
        IEnumerable<Member> random = Enumerable.Range(1, 120).Select(seed => Varied(new RandomBeams(seed)));
        IEnumerable<Block> blocks = examples.Concat(random)
            .SelectMany(member => CalculationSheet.Content(Checker.CalculateWithoutAdvice(member), English));
        string[] lacking = [.. Lacking(blocks)];
        Assert.True(lacking.Length == 0, string.Join('\n', lacking));
    }

    [Fact]
    public void A_formula_with_another_figure_would_be_missed()
    {
        Step printed = SheetOfABeam().Blocks.OfType<Step>().First(step => step.Clause == "SP 20, 15.2.3");
        var limit = (MathFraction)printed.Line.Items[2];
        MathNode[] changed = [.. printed.Line.Items.Take(2), limit with { Denominator = new MathNumber("140") }];
        Assert.Empty(Lacking([printed]));
        Assert.Single(Lacking([printed with { Line = new MathRow(changed) }]));
    }

    [Fact]
    public void Every_clause_has_the_strength_of_its_sources() => Assert.Empty(
        Register.Value.Select(formula => formula.Clause).Where(clause => RuleSources.Of(clause, English) is null).Distinct());

    [Fact]
    public void The_id_stands_for_the_formulas_the_tables_and_the_choices()
    {
        string[] content = [.. RuleBook.Content()];
        Assert.Equal(RuleBook.Id, RuleBook.IdOf(content));
        foreach (string figure in (string[])["/ 150", "B25|18.5|1.55|14.5", RuleBook.Choices().First().In(English)])
        {
            Assert.NotEqual(RuleBook.Id, RuleBook.IdOf(content.Select(line => line.Replace(figure, "0"))));
        }
    }

    [Theory]
    [InlineData(Language.English, "compared with the printed codes: ")]
    [InlineData(Language.Russian, "сверен с официальным изданием: ")]
    public void A_confirmation_is_quoted_in_place_of_the_caveat_and_the_daggers(Language language, string lead)
    {
        string typed = $"{RuleBook.Id.ToLowerInvariant()}, $Checker$, 14.03.2026";
        var confirmation = new RulesConfirmation(typed, language);
        Assert.Empty(confirmation.Warnings);
        Assert.Contains('†', Words(SheetOfABeam(language)));
        string words = Words(confirmation.Apply(SheetOfABeam(language)));
        Assert.Contains(lead + typed, words);
        Assert.DoesNotContain('†', words);
    }

    [Theory]
    [InlineData("R-00000000, Checker, 14.03.2026")]
    [InlineData("yes")]
    [InlineData("{0}")]
    [InlineData("{0}, Checker")]
    [InlineData("{0}, 14.03.2026")]
    public void Anything_less_is_a_warning_and_the_caveat_stays(string typed)
    {
        var confirmation = new RulesConfirmation(typed.Replace("{0}", RuleBook.Id), English);
        Assert.Equal(Severity.Warning, Assert.Single(confirmation.Warnings).Severity);
        Assert.Contains("secondary sources", Words(confirmation.Apply(SheetOfABeam())));
    }

    private static Beam Varied(RandomBeams random)
    {
        Beam beam = random.Any();
        Load[] axial = [new(LoadCase.Permanent, LoadType.Axial, random.Between(-200e3, 900e3))];
        Load[] torque = [new(LoadCase.Permanent, LoadType.Torque, 8e6) { X = 0.4 * beam.Length }];
        Bracing?[] bracings = [null, Bracing.None, Bracing.Deck, Bracing.Every(1500)];
        return beam with
        {
            Loads = [.. beam.Loads, .. random.OneOf([], [], axial, torque)],
            Bearing = random.OneOf<double?>(null, 250),
            Bracing = beam.Steel is null ? null : random.OneOf(bracings),
        };
    }

    private static IEnumerable<string> Lacking(IEnumerable<Block> blocks) => RuleBook.FormulasIn(blocks)
        .DistinctBy(formula => formula.ToString())
        .Where(formula => !Register.Value.Any(listed => listed.Covers(formula)))
        .Select(formula => $"{formula.Description}: {formula}");

    private static Sheet SheetOfABeam(Language language = English) =>
        CalculationSheet.Build(Checker.Calculate(SampleBeams.Concrete), language);

    private static string Words(Sheet sheet) => string.Join('\n', sheet.Blocks.Concat(sheet.Basis).Select(block => block switch
    {
        Step step => step.Clause + step.Description,
        Paragraph paragraph => paragraph.Text.ToString(),
        BulletList list => string.Join('\n', list.Items),
        Table table => string.Join('\n', table.Rows.SelectMany(row => row.Cells)),
        _ => "",
    }));
}
