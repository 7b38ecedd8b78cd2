using BeamReports.Core;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Sheets.Torsion;

/// <summary>Where the strip model comes from, and how far it can be trusted.</summary>
internal static class ValiditySection
{
    private static readonly Text[] Departures =
    [
        new(
            "The walls deform in shear ($GA$). Without that a closed cell cannot twist, and Bredt's stiffness "
            + "is never reached.",
            "Учтён сдвиг стенок ($GA$). Без него замкнутый контур не закручивается и жёсткость по Бредту недостижима."),
        new(
            "The series have a linear term and leave the crack faces free to warp. The paper's series restrain "
            + "them, which understates the twist.",
            "Ряды содержат линейный член и не стесняют депланацию берегов трещин. Ряды статьи её стесняют и "
            + "занижают угол закручивания."),
        new(
            "Each wall is many strips, and the uncracked zone takes in the top corners. With one strip to a "
            + "wall, as in the paper, the twist is several times too large.",
            "Стенки разбиты на полосы, а зона без трещины включает верхние углы. При одной полосе на стенку, "
            + "как в статье, угол завышается в несколько раз."),
    ];

    private static readonly Text[] Limits =
    [
        new(
            "Linear elastic concrete, pure torque, open and equally spaced normal cracks. Spiral cracks are not "
            + "covered, and torsional strength is not checked.",
            "Линейно-упругий бетон, чистое кручение, раскрытые нормальные трещины с равным шагом. Спиральные "
            + "трещины не рассматриваются, прочность при кручении не проверяется."),
        new(
            "Bars across a crack, their dowel action and aggregate interlock are left out. Each would add stiffness.",
            "Арматура в трещине, её нагельный эффект и зацепление берегов не учтены. Всё это повышает жёсткость."),
        new(
            "Walls up to a quarter of the centreline's smaller size; a crack spacing of at least two wall "
            + "thicknesses; an uncracked zone no thinner than the top flange.",
            "Толщина стенок — до четверти меньшего размера по осям; шаг трещин — не менее двух толщин стенки; "
            + "зона без трещины — не тоньше верхней полки."),
        new(
            "The model was compared with finite elements, not with experiments. Its twist was within −5 % to "
            + "+10 % of solid models.",
            "Модель сопоставлена с расчётом методом конечных элементов, но не с опытами. Отклонение угла "
            + "закручивания от объёмных моделей — от −5 % до +10 %."),
        new(
            "Within a quarter of the flange's width from a crack the diagrams are indicative, and give no "
            + "design values. Elsewhere they differed from shell models by up to 4 % (τ), 11 % ($S$), 19 % ($H$) "
            + "and 11 % ($m$; 32 % in a triangle) of the largest ordinate.",
            "Ближе четверти ширины полки к трещине эпюры ориентировочны и не дают расчётных значений. На "
            + "остальной длине отличие от оболочечных моделей — до 4 % (τ), 11 % ($S$), 19 % ($H$) и 11 % ($m$; в "
            + "треугольнике 32 %) наибольшей ординаты."),
    ];

    public static void Write(SheetWriter sheet)
    {
        sheet.Section("The method and its limits", "Метод и границы его применимости");
        sheet.Paragraph(
            "The method is that of Azizov, Melnyk and Melnyk for hollow beams with normal cracks. It is not "
            + "part of any design code. It departs from their paper in three ways:",
            "Использован метод Азизова, Мельника и Мельника для полых балок с нормальными трещинами. В нормы "
            + "проектирования он не входит. Отличия от статьи:");
        sheet.Add(new BulletList([.. Departures.Select(sheet.Say)]));
        sheet.Paragraph("Limits of validity:", "Границы применимости:");
        sheet.Add(new BulletList([.. Limits.Select(sheet.Say)]));
    }
}
