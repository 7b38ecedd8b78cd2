using System.Text.RegularExpressions;
using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Sheets.Rules;

/// <summary>The register of rules, which an engineer compares with the printed codes.</summary>
internal static partial class RulesSheet
{
    public const string TickBox = "□";

    private static readonly Text Title = new("Register of rules", "Реестр правил");

    private static readonly Text Purpose = new(
        "These are the formulas, tables and readings that the program applies. They were taken from secondary sources, "
        + "and the program's authors have not compared them with the printed codes. Compare each with your copy, and "
        + "tick its box. † marks an unconfirmed clause number. A formula stands in its fullest form: terms for parts "
        + "that a section lacks drop out. Figures within formulas are for N, mm and MPa unless a sheet says otherwise.",
        "Здесь собраны формулы, таблицы и толкования, которые применяет программа. Они взяты из вторичных источников, "
        + "и авторы программы не сверяли их с официальным изданием. Сверьте каждое правило со своим экземпляром норм и "
        + "поставьте отметку. Знаком † отмечен неподтверждённый номер пункта. Формулы даны в полном виде: слагаемые "
        + "для отсутствующих частей сечения опускаются. Числа в формулах — для Н, мм и МПа, если не сказано иное.");

    public static Sheet Build(Language language)
    {
        var sheet = new SheetWriter(language);
        sheet.Add(new Heading(0, sheet.Say(Title) + " " + RuleBook.Id));
        sheet.Paragraph(Text.Join(" ", [Text.Of($"{Text.Join(", ", Product.Codes)}."), Purpose]));
        sheet.Paragraph(HowToConfirm(), Emphasis.Warning);

        static string InOrderOfNumbers(string clause) =>
            Digits().Replace(clause, number => number.Value.PadLeft(3, '0'));

        ILookup<bool, IGrouping<string, PrintedFormula>> clauses = RuleBook.Formulas(language)
            .GroupBy(formula => formula.Clause)
            .OrderBy(clause => InOrderOfNumbers(clause.Key), StringComparer.Ordinal)
            .ToLookup(clause => RuleSources.Of(clause.Key, language) == Attestation.NotOfCodes);
        sheet.Section("Formulas of the codes", "Формулы норм");
        WriteClauses(sheet, clauses[false]);
        sheet.Section("Tables of the codes", "Таблицы норм");
        WriteTables(sheet, CodeTables.All);
        sheet.Section("Choices, where the codes are silent or their sources differ", "Принятые толкования норм");
        IEnumerable<RichText[]> choices = RuleBook.Choices().Select(choice => new[] { sheet.Say(choice), TickBox });
        sheet.Table(null, [new("", 95, Align.Left), new("", 5)], choices);
        sheet.Section("Formulas of mechanics and of the source papers", "Формулы механики и научных статей");
        WriteClauses(sheet, clauses[true]);
        sheet.Section("Rolled sections", "Сортамент");
        WriteTables(sheet, CodeTables.OfProfiles);
        return sheet.ToSheet(Title.In(language));
    }

    private static Text HowToConfirm() => Text.Join(" ",
    [
        new(
            "When all agree, type the register's id, your name and the date "
                + "into “Rules confirmed” on the Project sheet:",
            "Если всё совпало, впишите код реестра, фамилию и дату в строку «Нормы сверены» на листе «Проект»:"),
        Text.Of($"“{RuleBook.Id}, name, date”.", $"«{RuleBook.Id}, фамилия, дата»."),
        new(
            "The sheets then quote that in place of their caveat. The id changes whenever a rule does.",
            "Тогда расчёты приведут эту запись вместо оговорки. Код меняется при любом изменении правил."),
    ]);

    private static void WriteTables(SheetWriter sheet, IEnumerable<TickedTable> tables)
    {
        foreach (TickedTable table in tables)
        {
            sheet.Add(table.In(sheet.Language));
        }
    }

    private static void WriteClauses(SheetWriter sheet, IEnumerable<IGrouping<string, PrintedFormula>> clauses)
    {
        foreach (IGrouping<string, PrintedFormula> clause in clauses)
        {
            Attestation attestation = RuleSources.Of(clause.Key, sheet.Language) ?? Attestation.Recalled;
            string name = clause.Key.TrimEnd('◊', ' ');
            sheet.Add(new Heading(2, $"{name} ({attestation.Words().In(sheet.Language)})"));
            foreach (PrintedFormula formula in clause)
            {
                sheet.Add(new Step(formula.Description, TickBox, formula.Line));
            }
        }
    }

    [GeneratedRegex(@"\d+")]
    private static partial Regex Digits();
}
