namespace BeamReports.Excel.Layout;

/// <summary>A name on the Project sheet, and where its value goes.</summary>
internal sealed record ProjectItem(Text Name, string Synonyms, Func<ProjectInfo, string> Get, Func<ProjectInfo, string, ProjectInfo> Set)
{
    public static Text SheetName { get; } = new("Project", "Проект");

    public static ProjectItem Date { get; } = new(new("Date", "Дата"), "", project => project.DateText, (project, text) => project with { DateText = text });

    public static IReadOnlyList<ProjectItem> All { get; } =
    [
        new(new("Project", "Объект"), "Проект|Наименование объекта", project => project.Name, (project, text) => project with { Name = text }),
        new(new("Code", "Шифр"), "Обозначение", project => project.Code, (project, text) => project with { Code = text }),
        new(new("Stage", "Стадия"), "", project => project.Stage, (project, text) => project with { Stage = text }),
        new(new("Organization", "Организация"), "Organisation|Company", project => project.Organization, (project, text) => project with { Organization = text }),
        new(new("Author", "Разработал"), "Разраб|Выполнил", project => project.Author, (project, text) => project with { Author = text }),
        new(new("Checker", "Проверил"), "Пров", project => project.Checker, (project, text) => project with { Checker = text }),
        new(new("Approver", "ГИП"), "Утвердил", project => project.Approver, (project, text) => project with { Approver = text }),
        Date,
        new(new("Revision", "Изм."), "Rev|Изменение", project => project.Revision, (project, text) => project with { Revision = text }),
    ];
}
