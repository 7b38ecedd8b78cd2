using System.Text.RegularExpressions;
using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Core.Results;

namespace BeamReports.Sheets.Rules;

/// <summary>
/// An engineer's statement that the register of rules was compared with the printed codes. The program only quotes it.
/// </summary>
internal sealed partial class RulesConfirmation
{
    private const int LongestStatement = 200;

    private readonly Language language;
    private readonly string? statement;

    /// <param name="typed">The workbook's “Rules confirmed”.</param>
    public RulesConfirmation(string typed, Language language)
    {
        this.language = language;
        if (typed.Trim().Length == 0)
        {
            return;
        }

        Text? fault = Fault(typed);
        Text stays = new("The sheets keep their caveat.", "Оговорка в расчётах сохранена.");
        Warnings = fault is null ? [] : [new Problem(Severity.Warning, Text.Join(" ", [fault, stays]))];
        string entry = typed.Trim();
        Text quoted = Text.Of(
            $"The workbook states that the register of their rules was compared with the printed codes: {entry}.",
            $"По записи в исходных данных реестр их правил сверен с официальным изданием: {entry}.");
        statement = fault is null ? quoted.In(language) : null;
    }

    public IReadOnlyList<Problem> Warnings { get; } = [];

    /// <summary>The sheet with the statement in place of the caveat, and without daggers.</summary>
    public Sheet Apply(Sheet sheet) =>
        statement is null ? sheet : sheet with { Blocks = Apply(sheet.Blocks), Basis = Apply(sheet.Basis) };

    public Volume Apply(Volume volume) => statement is null
        ? volume
        : volume with { Preface = Apply(volume.Preface), Sheets = volume.Sheets.Select(Apply) };

    private static Text? Fault(string typed)
    {
        Match id = AnyId().Match(typed);
        if (!id.Success || !string.Equals("R" + id.Value[1..], RuleBook.Id, StringComparison.OrdinalIgnoreCase))
        {
            // The id is not quoted, so that nobody copies it without opening the register.
            return new(
                "“Rules confirmed” does not hold the id of this version's register, which `beamreports rules` writes.",
                "В строке «Нормы сверены» нет кода реестра этой версии; реестр создаёт команда `beamreports rules`.");
        }

        string rest = typed.Remove(id.Index, id.Length);
        bool isSigned = Name().IsMatch(Date().Replace(rest, "")) && Date().IsMatch(rest);
        return isSigned && typed.Length <= LongestStatement ? null : new Text(
            "“Rules confirmed” needs a name and a date beside the id, in up to 200 characters.",
            "В строке «Нормы сверены» рядом с кодом нужны фамилия и дата, не длиннее 200 знаков.");
    }

    private static string Plain(string text) => Dagger().Replace(text, "");

    private Block[] Apply(IReadOnlyList<Block> blocks) => [.. blocks.Select(Apply)];

    private Block Apply(Block block) => block switch
    {
        Step step => step with { Clause = Plain(step.Clause), Description = Apply(step.Description) },
        Paragraph paragraph => paragraph with { Text = Apply(paragraph.Text) },
        BulletList list => list with { Items = [.. list.Items.Select(Apply)] },
        Table table => table with
        {
            Caption = table.Caption is null ? null : Apply(table.Caption),
            Rows = [.. table.Rows.Select(row => row with { Cells = [.. row.Cells.Select(Apply)] })],
        },
        _ => block,
    };

    private RichText Apply(RichText text)
    {
        string caveat = DesignBasis.Caveat.In(language);
        string Confirmed(string run) => Plain(run).Replace(caveat, statement, StringComparison.Ordinal);
        return new([.. text.Runs.Select(run => run with { Text = Confirmed(run.Text) })]);
    }

    // A Cyrillic Р is taken for the R that it looks like typed in the other layout.
    [GeneratedRegex("[RrРр]-[0-9A-Fa-f]{8}(?![0-9A-Fa-f])")]
    private static partial Regex AnyId();

    [GeneratedRegex(@"\d{1,4}[./-]\d{1,2}[./-]\d{2,4}|\d{1,2} \p{L}+\.? \d{4}")]
    private static partial Regex Date();

    [GeneratedRegex(@"\p{L}{2}")]
    private static partial Regex Name();

    // Only after the number of a clause or a table, so that a dagger in a user's text stays.
    [GeneratedRegex(@"(?<=\.\d+|(table|табл\.|and|и) \d+)†| ?◊+(?=$|[).,;:])")]
    private static partial Regex Dagger();
}
