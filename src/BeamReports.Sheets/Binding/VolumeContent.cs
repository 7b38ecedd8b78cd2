using BeamReports.Core;
using BeamReports.Core.Report;

namespace BeamReports.Sheets.Binding;

/// <summary>What a volume holds: a title page, contents, the basis of design, the register and the sheets.</summary>
internal static class VolumeContent
{
    public const int MaxMembers = 500;

    private static readonly Text Title = new("Calculation of beams", "Расчёт балок");
    private static readonly Text Contents = new("Contents", "Содержание");

    /// <summary>Volume <paramref name="number"/>, counted from 1, of <paramref name="count"/>.</summary>
    public static Volume Build(
        int number, int count, Register register, IEnumerable<Sheet> sheets, string inputName, PageSetup setup)
    {
        Language language = setup.Language;
        Text subtitle = count == 1 ? Text.Same("") : Text.Of($"Volume {number} of {count}", $"Том {number} из {count}");
        Text title = count == 1 ? Title : Text.Join(". ", [Title, subtitle]);
        return new Volume(
            title.In(language),
            Cover.Build(Title, subtitle, register, inputName, setup),
            new Heading(1, Contents.In(language)),
            [.. DesignBasis.Whole(language), .. register.Blocks(language)],
            sheets);
    }
}
