namespace BeamReports.Excel.Files;

/// <summary>Counts what a file has cost, so that one beyond the limits is refused before it fills the memory.</summary>
internal sealed class Budget
{
    public const long Megabyte = 1 << 20;

    // A sheet costs about as much to hold and to search as this many cells.
    private const int SheetCost = 2000;

    private long cells, bytes;

    public void SpendCell() => Spend(1);

    public void SpendCells(long count) => Spend(count);

    public void SpendSheet() => Spend(SheetCost);

    public void SpendUnpacked(long length)
    {
        bytes += Math.Min(length, int.MaxValue);
        if (length < 0 || bytes > Limits.UnpackedMegabytes * Megabyte)
        {
            throw Refusals.TooLarge(Text.Of(
                $"{Limits.UnpackedMegabytes} MB when unpacked", $"{Limits.UnpackedMegabytes} МБ в распакованном виде"));
        }
    }

    private void Spend(long count)
    {
        cells += count;
        if (cells > Limits.Cells)
        {
            throw Refusals.TooLarge(Text.Of($"{Limits.Cells} filled cells", $"{Limits.Cells} заполненных ячеек"));
        }
    }
}
