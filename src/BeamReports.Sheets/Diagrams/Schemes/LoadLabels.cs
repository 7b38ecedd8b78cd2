using BeamReports.Core;
using BeamReports.Core.Model;

namespace BeamReports.Sheets.Diagrams.Schemes;

internal static class LoadLabels
{
    /// <summary>
    /// "12 kN/m (perm.)". The arrow shows the direction, so a sign is written only where one arrow stands for both.
    /// </summary>
    public static string Of(Load load, bool signed, Language language)
    {
        Unit unit = load.Type.DefaultUnit();
        double Shown(double value) => signed ? value : Math.Abs(value);
        double end = load.EndValue ?? load.Value;
        string start = end == load.Value ? "" : Numbers.Format(unit.FromModel(Shown(load.Value)), language) + "…";
        string symbol = load.Type == LoadType.Torque ? "$T$ = " : "";
        return $"{symbol}{start}{unit.Show(Shown(end), language)} ({Abbreviation(load.Case).In(language)})";
    }

    private static Text Abbreviation(LoadCase loadCase) => loadCase switch
    {
        LoadCase.Permanent => new("perm.", "пост."),
        LoadCase.LongTerm => new("long", "длит."),
        LoadCase.ShortTerm => new("short", "кратк."),
        LoadCase.Live => new("live", "полезн."),
        LoadCase.Snow => new("snow", "снег"),
        _ => new("wind", "ветер"),
    };
}
