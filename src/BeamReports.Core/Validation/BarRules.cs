using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Validation;

/// <summary>Bars and stirrups of a concrete beam: real sizes, lying inside the section.</summary>
/// <param name="height">The least on the stretch; 0 if it is not known.</param>
/// <param name="blame">Finds the row that set any of the fields.</param>
internal sealed class BarRules(
    InputFaults faults, Stretch stretch, double height, bool hasShape, Func<Field[], Origin?> blame)
{
    private const int MostBars = 500;

    public static void CheckSizes(InputFaults faults, Section section, Origin? origin)
    {
        CheckSizes(faults, origin, Field.BottomBars, section.BottomBars);
        CheckSizes(faults, origin, Field.TopBars, section.TopBars);
        if (section.Stirrups is { } stirrups && stirrups != Stirrups.None && !IsPlausible(stirrups))
        {
            Text expected = new(
                "1 to 50 legs, a diameter of 3 to 40 mm and a spacing of 30 to 2000 mm",
                "от 1 до 50 ветвей, диаметр от 3 до 40 мм и шаг от 30 до 2000 мм");
            faults.Error(origin, Field.Stirrups, Text.Of(
                $"{stirrups} is implausible; expected {expected}.",
                $"значение {stirrups} неправдоподобно; ожидается {expected}."));
        }
        else if (section.Stirrups is { Legs: > 0 } given)
        {
            WarnIfNotRolled(faults, origin, Field.Stirrups, given.Diameter);
        }
    }

    public void CheckPlaces()
    {
        Section given = stretch.Given;
        bool hasBottom = CheckFace(Field.BottomBars, given.BottomBars, Field.BottomBarOffset, given.BottomBarOffset);
        bool hasTop = CheckFace(Field.TopBars, given.TopBars, Field.TopBarOffset, given.TopBarOffset);
        if (hasBottom && hasTop && given.BottomBarOffset + given.TopBarOffset >= height)
        {
            Origin? row = blame([Field.TopBarOffset, Field.BottomBarOffset, Field.Height, Field.EndHeight]);
            Text shown = Unit.Mm.Show(height);
            Text rule = new("Each a is measured from its own face.", "Каждое a отсчитывается от своей грани.");
            faults.Error(row, Field.TopBarOffset, Text.Of(
                $"the top bars are not above the bottom bars in a height of {shown}. {rule}",
                $"верхняя арматура оказывается не выше нижней при высоте {shown}. {rule}"));
        }
    }

    private static bool IsPlausible(Stirrups stirrups) =>
        stirrups is { Legs: >= 1 and <= 50, Diameter: >= 3 and <= 40, Spacing: >= 30 and <= 2000 };

    private static bool IsPlausible(BarGroup group) =>
        group is { Count: >= 1 and <= MostBars, Diameter: >= 3 and <= 80 };

    private static void CheckSizes(InputFaults faults, Origin? origin, Field field, Bars? bars)
    {
        if (bars is not null && !bars.Groups.All(IsPlausible))
        {
            faults.Error(origin, field, Text.Of(
                $"{bars} is implausible; expected 1 to {MostBars} bars with a diameter of 3 to 80 mm.",
                $"значение {bars} неправдоподобно; ожидается от 1 до {MostBars} стержней диаметром от 3 до 80 мм."));
            return;
        }

        foreach (BarGroup group in bars?.Groups ?? [])
        {
            WarnIfNotRolled(faults, origin, field, group.Diameter);
        }
    }

    private static void WarnIfNotRolled(InputFaults faults, Origin? origin, Field field, double diameter)
    {
        IReadOnlyList<double> rolled = DetailingRules.RolledDiameters;
        if (!rolled.Contains(diameter))
        {
            double thinner = rolled.Last(each => each < diameter);
            double thicker = rolled.First(each => each > diameter);
            faults.Warning(origin, field, Text.Of(
                $"Ø{diameter} is not a rolled diameter; the nearest are Ø{thinner} and Ø{thicker}.",
                $"диаметра Ø{diameter} нет в сортаменте; ближайшие — Ø{thinner} и Ø{thicker}."));
        }
    }

    /// <returns>Whether the face has bars whose place is known and sound.</returns>
    private bool CheckFace(Field barsField, Bars? bars, Field offsetField, double? offset)
    {
        if (bars is not { Groups.Count: > 0 } || !faults.Sound(barsField, offsetField))
        {
            return false;
        }

        if (offset is not { } a)
        {
            faults.Error(blame([barsField]), offsetField, new(
                "bars need the distance from the face to their centroid, or the cover.",
                "для арматуры нужно расстояние от грани до её центра тяжести или защитный слой."));
            return false;
        }

        double radius = bars.Groups.Max(group => group.Diameter) / 2;
        if (height > 0 && (a < radius || a + radius > height))
        {
            Text at = Unit.Mm.Show(a);
            Text within = Unit.Mm.Show(height);
            faults.Error(blame([offsetField, barsField, Field.Height, Field.EndHeight]), offsetField, Text.Of(
                $"bars {bars} at {at} from the face lie outside a section {within} high.",
                $"стержни {bars} на расстоянии {at} от грани выходят за сечение высотой {within}."));
        }
        else if (hasShape && bars.Area > LeastArea() / 2)
        {
            faults.Error(blame([barsField, Field.Width, Field.Height]), barsField, Text.Of(
                $"bars {bars} do not fit in the section.", $"стержни {bars} не помещаются в сечении."));
        }

        return height > 0 && faults.Sound(offsetField);
    }

    private double LeastArea() => Math.Min(stretch.OutlineAt(stretch.Start).Area, stretch.OutlineAt(stretch.End).Area);
}
