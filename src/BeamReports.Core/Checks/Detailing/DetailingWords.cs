namespace BeamReports.Core.Checks.Detailing;

/// <summary>Phrases that the rules of detailing share.</summary>
internal static class DetailingWords
{
    public static Text Check { get; } = new("Check", "Проверка");
}
