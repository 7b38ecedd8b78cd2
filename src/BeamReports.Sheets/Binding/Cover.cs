using BeamReports.Core;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Results;

namespace BeamReports.Sheets.Binding;

/// <summary>The title page of the summary or a volume: what was checked, by which program and to which codes.</summary>
internal static class Cover
{
    public static TitlePage Build(
        Text title, Text subtitle, Register register, string inputName, PageSetup setup)
    {
        Language language = setup.Language;
        ProjectInfo project = setup.Project;
        (Text Name, string Value)[] facts =
        [
            (new("Stage", "Стадия"), project.Stage),
            (new("Revision", "Изменение"), project.Revision),
            (new("Members", "Элементов"), FormattableString.Invariant($"{register.Results.Count}")),
            (new("Verdicts", "Результаты"), Verdicts.Tally(register.Results).In(language)),
            (new("Problems in the input", "Замечания к данным"), register.ProblemTally().In(language)),
            (new("Codes", "Нормы"), Text.Join(", ", Product.Codes).In(language)),
            (new("Program", "Программа"), $"{Product.Name} {Product.Version}"),
            (new("Input", "Исходные данные"), inputName),
            (new("SHA-256 of the input", "SHA-256 исходных данных"), setup.InputChecksum),
            (new("Prepared by", "Разработал"), project.Author),
            (new("Checked by", "Проверил"), project.Checker),
            (new("Approved by", "ГИП"), project.Approver),
        ];
        (string, string)[] given =
            [.. from fact in facts where fact.Value.Length > 0 select (fact.Name.In(language), fact.Value)];
        return new TitlePage(title.In(language), subtitle.In(language), given)
        {
            Organization = project.Organization,
            ProjectName = project.Name,
            Code = project.Code,
            Date = setup.Date(),
        };
    }
}
