namespace BeamReports.Excel.Layout;

/// <summary>A name on the Project sheet, and where its value goes.</summary>
internal sealed record ProjectItem(Text Name, string Synonyms, Func<ProjectInfo, string, ProjectInfo> Set)
{
    public static Text SheetName { get; } = new("Project", "Проект");

    public static ProjectItem Date { get; } = new(new("Date", "Дата"), "", (project, text) => project with { DateText = text });

    public static IReadOnlyList<ProjectItem> All { get; } =
    [
        new(new("Project", "Объект"), "Проект|Наименование объекта", (project, text) => project with { Name = text }),
        new(new("Code", "Шифр"), "Обозначение", (project, text) => project with { Code = text }),
        new(new("Stage", "Стадия"), "", (project, text) => project with { Stage = text }),
        new(new("Organization", "Организация"), "Organisation|Company", (project, text) => project with { Organization = text }),
        new(new("Author", "Разработал"), "Разраб|Выполнил", (project, text) => project with { Author = text }),
        new(new("Checker", "Проверил"), "Пров", (project, text) => project with { Checker = text }),
        new(new("Approver", "ГИП"), "Утвердил", (project, text) => project with { Approver = text }),
        Date,
        new(new("Revision", "Изм."), "Rev|Изменение", (project, text) => project with { Revision = text }),
    ];
}
