namespace BeamReports.Excel.Tables;

internal static class LoadColumns
{
    /// <summary>The column of Beams that holds a uniform load of this case; null if there is none.</summary>
    public static Field? FieldOf(LoadCase loadCase) =>
        Field.All.FirstOrDefault(field => field.Uses[0].Case == loadCase);
}
