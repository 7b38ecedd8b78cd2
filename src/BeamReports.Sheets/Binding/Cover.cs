using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Core.Results;

namespace BeamReports.Sheets.Binding;

/// <summary>The title page of the summary or a volume: what was checked, by which program and to which codes.</summary>
internal static class Cover
{
    public static TitlePage Build(Text title, Text subtitle, IReadOnlyList<MemberResult> results, string inputName, PageSetup setup)
    {
        Language language = setup.Language;
        (Text Name, string Value)[] facts =
        [
            (new("Stage", "Стадия"), setup.Project.Stage),
            (new("Revision", "Изменение"), setup.Project.Revision),
            (new("Members", "Элементов"), FormattableString.Invariant($"{results.Count}")),
            (new("Verdicts", "Результаты"), Verdicts.Tally(results).In(language)),
            (new("Codes", "Нормы"), Text.Join(", ", Product.Codes).In(language)),
            (new("Program", "Программа"), $"{Product.Name} {Product.Version}"),
            (new("Input", "Исходные данные"), inputName),
            (new("SHA-256 of the input", "SHA-256 исходных данных"), setup.InputChecksum),
            (new("Prepared by", "Разработал"), setup.Project.Author),
            (new("Checked by", "Проверил"), setup.Project.Checker),
            (new("Approved by", "Утвердил"), setup.Project.Approver),
        ];
        return new TitlePage(title.In(language), subtitle.In(language), [.. facts.Where(fact => fact.Value.Length > 0).Select(fact => (fact.Name.In(language), fact.Value))]);
    }
}
