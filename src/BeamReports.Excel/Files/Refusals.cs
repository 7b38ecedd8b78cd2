namespace BeamReports.Excel.Files;

/// <summary>Stops the reading of a file of which nothing can be trusted. It never leaves the reader.</summary>
internal sealed class RefusedFileException(Text message, CellRef? cell = null) : Exception(message.English)
{
    public Problem Problem { get; } = new(Severity.Error, message, cell);
}

internal static class Refusals
{
    public static RefusedFileException TooLarge(Text limit, CellRef? cell = null) => new(
        Text.Of(
            $"The file is beyond the limit of {limit}. Split it into several.",
            $"Файл превышает предел: {limit}. Разделите его на несколько."),
        cell);

    public static RefusedFileException FileTooLarge() =>
        TooLarge(Text.Of($"{Limits.FileMegabytes} MB", $"{Limits.FileMegabytes} МБ"));

    public static RefusedFileException Damaged() => new(new Text(
        "The file is damaged or incomplete. Open it in Excel or LibreOffice and save it again as xlsx.",
        "Файл повреждён или записан не полностью. Откройте его в Excel или LibreOffice и сохраните заново как xlsx."));

    public static RefusedFileException NotAWorkbook() => new(new Text(
        "The file is not a workbook. Expected xlsx, xlsm, xls or CSV.",
        "Файл не является книгой Excel. Ожидается xlsx, xlsm, xls или CSV."));

    public static RefusedFileException Encrypted() => new(new Text(
        "The file is protected by a password. Save it again as xlsx without one.",
        "Файл защищён паролем. Сохраните его заново как xlsx без пароля."));

    public static RefusedFileException OtherFormat(string format) => new(Text.Of(
        $"The file is in the {format} format, which is not read. Open it and save it again as xlsx.",
        $"Файл записан в формате {format}, который не читается. Откройте его и сохраните заново как xlsx."));
}
