namespace BeamReports.Excel.Layout;

/// <summary>A name on the Project sheet whose value is text, and where that goes.</summary>
internal sealed record ProjectItem(
    Text Name, string Synonyms, Func<ProjectInfo, string> Get, Func<ProjectInfo, string, ProjectInfo> Set)
{
    public static Text SheetName { get; } = new("Project", "Проект");

    public static ProjectItem Date { get; } =
        new(new("Date", "Дата"), "", info => info.DateText, (info, text) => info with { DateText = text });

    public static IReadOnlyList<ProjectItem> All { get; } =
    [
        new(
            new("Project", "Объект"),
            "Проект|Наименование объекта",
            info => info.Name,
            (info, text) => info with { Name = text }),
        new(new("Code", "Шифр"), "Обозначение", info => info.Code, (info, text) => info with { Code = text }),
        new(new("Stage", "Стадия"), "", info => info.Stage, (info, text) => info with { Stage = text }),
        new(
            new("Organization", "Организация"),
            "Organisation|Company",
            info => info.Organization,
            (info, text) => info with { Organization = text }),
        new(
            new("Author", "Разработал"),
            "Разраб|Выполнил",
            info => info.Author,
            (info, text) => info with { Author = text }),
        new(new("Checker", "Проверил"), "Пров", info => info.Checker, (info, text) => info with { Checker = text }),
        new(new("Approver", "ГИП"), "Утвердил", info => info.Approver, (info, text) => info with { Approver = text }),
        Date,
        new(
            new("Revision", "Изм."),
            "Rev|Изменение",
            info => info.Revision,
            (info, text) => info with { Revision = text }),
        new(
            new("Rules confirmed", "Нормы сверены"),
            "",
            info => info.RulesConfirmed,
            (info, text) => info with { RulesConfirmed = text }),
    ];
}
