using BeamReports.Core;
using BeamReports.Core.Report;

namespace BeamReports.Sheets.Rules;

/// <summary>A table of the register. A cell is a number, a name, a phrase in both languages, or null.</summary>
internal sealed record TickedTable(Text Title, Attestation Attestation, Text[] Headers, IEnumerable<object?[]> Rows)
{
    private const int Digits = 7;

    public static Text Class { get; } = new("Class", "Класс");

    public static Text Kind { get; } = new("Kind", "Вид");

    public static IEnumerable<Text> Symbols(string symbols) =>
        symbols.Split(' ').Select(each => Text.Same($"${each}$"));

    public static Text Titled(Text clause, string english, string russian) =>
        Text.Join(": ", [clause, new(english, russian)]);

    public Table In(Language language)
    {
        RichText Say(Text text) => RichText.Markup(text.In(language));
        RichText Cell(object? value) => value switch
        {
            double number => RichText.Markup(Numbers.Format(number, language, Digits)),
            Text text => Say(text),
            _ => value?.ToString() ?? "—",
        };
        return new Table(
            [.. Headers.Select(header => new Column(Say(header), 1))],
            [.. Rows.Select(row => new TableRow([.. row.Select(Cell)]))],
            $"{RulesSheet.TickBox} " + Say(Text.Of($"{Title} ({Attestation.Words()})")));
    }
}
