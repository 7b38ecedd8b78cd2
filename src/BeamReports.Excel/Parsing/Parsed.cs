using BeamReports.Excel.Files;

namespace BeamReports.Excel.Parsing;

/// <summary>A value read from a cell, or what is wrong with the cell.</summary>
internal readonly record struct Parsed<T>(T? Value, Text? Error)
{
    public static implicit operator Parsed<T>(T value) => new(value, null);

    public static implicit operator Parsed<T>(Text error) => new(default, error);
}

internal static class Complaints
{
    public static Text Expected(string found, Text expected) => Text.Of(
        $"expected {expected}, but found {Spelling.Quote(found)}.",
        $"ожидается {expected}, а записано {Spelling.Quote(found)}.");

    public static Text Date(string found) => Text.Of(
        $"the cell holds a date or a time, {found}, made by Excel. Format the cell as text and type the value again.",
        $"в ячейке дата или время ({found}): их подставил Excel. Задайте текстовый формат и введите значение заново.");
}
