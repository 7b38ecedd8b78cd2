using BeamReports.Core.Model;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Validation;

/// <summary>
/// A steel or elastic section can be given by a profile, by sizes or by I and W. These must not contradict each other.
/// </summary>
internal static class OverrideRules
{
    // A slip between cm and mm changes W by 10³ and I by 10⁴; no composite action comes near that.
    private const double MostOverSolid = 50;

    /// <summary>The columns that give the outline of a section.</summary>
    public static IReadOnlyList<ColumnUse> Sizes { get; } =
        [.. ColumnsOf<Section>.All.Where(use => use.UsedBy == BeamKinds.All)];

    public static void CheckIgnoredSizes(InputFaults faults, Beam beam, Section section, Origin? origin)
    {
        bool isOwn = ReferenceEquals(section, beam.Section);
        if (isOwn && beam is { Profile: not null, IsBox: true })
        {
            faults.Error(origin, Field.Section, new(
                "a section is either a rolled profile or a box.",
                "сечение может быть либо прокатным профилем, либо коробом."));
        }

        foreach (Field field in Sizes.Where(size => size.ValueIn(section) is not null).Select(size => size.Field))
        {
            bool tapers = field == Field.EndHeight && section.EndHeight != section.Height;
            bool varies = !isOwn || tapers;
            bool lacksSize = section.Width is null || section.Height is null;
            if (beam.Profile is not null && (varies || !field.IsAnyOf(Field.Width, Field.Height)))
            {
                faults.Error(origin, field, new(
                    "the sizes of a rolled profile cannot be changed. Clear the cell, or give I and W.",
                    "размеры прокатного профиля изменить нельзя. Очистите ячейку или задайте I и W."));
            }
            else if (beam.Profile is not null)
            {
                faults.Warning(origin, field, new(
                    "not used: the rolled profile has its own sizes.",
                    "не учитывается: размеры берутся из сортамента."));
            }
            else if ((varies && section.Inertia is null && beam.Section.Inertia is not null)
                || (tapers && section.Inertia is not null))
            {
                faults.Error(origin, field, new(
                    "the section changes, but the given I would hold all along it. Clear I, or give I by segments.",
                    "сечение меняется, а заданный I действовал бы по всей длине. "
                    + "Очистите I или задайте его по участкам."));
            }
            else if (varies && beam.Section.SectionModulus is not null && section.SectionModulus is null)
            {
                faults.Warning(origin, field, new(
                    "the section changes, but the stress is found with the beam's one W.",
                    "сечение меняется, но напряжения определяются по одному заданному W."));
            }
            else if (isOwn && section.Inertia is not null && lacksSize && beam.Segments.Count == 0
                && faults.Sound(Field.Width, Field.Height))
            {
                faults.Warning(origin, field, new(
                    "not used without both b and h.",
                    "не учитывается, пока не заданы и b, и h."));
            }
        }
    }

    public static void CheckProperties(InputFaults faults, Beam beam, Stretch stretch, Func<Field[], Origin?> blame)
    {
        Section given = stretch.Given;
        double? impliedDepth = 2 * given.Inertia / given.SectionModulus;
        if (stretch.At(stretch.Start).HasOutline)
        {
            Outline outline = stretch.OutlineAt(stretch.Start);
            double widest = Math.Max(outline.Web, Math.Max(outline.TopWidth, outline.BottomWidth));
            double solidModulus = widest * outline.Height * outline.Height / 6;
            NotAbove(Field.Inertia, given.Inertia, solidModulus * outline.Height / 2, Unit.Mm4);
            NotAbove(Field.SectionModulus, given.SectionModulus, solidModulus, Unit.Mm3);
        }
        else if (beam.Strength is not null && given is { SectionModulus: null, Inertia: not null })
        {
            faults.Missing(beam.Origin, Field.SectionModulus, new(
                "R is given, and the stress check needs W too.",
                "задано R, а для проверки напряжений нужен и W."));
        }
        else if (impliedDepth is < 5 or > 10_000 && faults.Sound(Field.Inertia, Field.SectionModulus))
        {
            Text shown = Unit.Mm.Show(impliedDepth.Value);
            faults.Error(blame([Field.Inertia, Field.SectionModulus]), Field.SectionModulus, Text.Of(
                $"I and W imply a section {shown} high. Bare numbers are in cm⁴ and cm³.",
                $"по I и W высота сечения получается {shown}. Числа без единиц читаются в см⁴ и см³."));
        }

        void NotAbove(Field field, double? value, double solid, Unit likely)
        {
            if (value > MostOverSolid * solid && faults.Sound(field))
            {
                Text shown = field.DefaultUnit().Show(value.Value);
                Text advice = Text.Of(
                    $"If {likely.Symbol} were meant, write the unit in the cell or in the header.",
                    $"Если это {likely.Symbol}, укажите единицу в ячейке или в заголовке.");
                faults.Error(blame([field]), field, Text.Of(
                    $"{shown} is implausible for a section of these sizes. {advice}",
                    $"значение {shown} неправдоподобно для сечения таких размеров. {advice}"));
            }
        }
    }
}
