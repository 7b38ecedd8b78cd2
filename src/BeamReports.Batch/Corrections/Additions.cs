using BeamReports.Core;
using BeamReports.Core.Model;

namespace BeamReports.Batch.Corrections;

/// <summary>Checks, and parts of the verdict, that earlier versions did not have.</summary>
internal static class Additions
{
    public static Correction[] All { get; } =
    [
        new(
            "0.2.0",
            new Text(
                "Added: the verdict “incomplete”, and conditions",
                "Добавлено: результат «расчёт не завершён» и условия"),
            new Text(
                "A member was said to pass though a check that it needs was not made, or a part of its input was "
                    + "not read. What a verdict assumes of the drawing was not said.",
                "Элемент считался прошедшим, даже если нужная ему проверка не выполнялась или часть данных не "
                    + "была прочитана. Не указывалось, что расчёт требует от чертежа."),
            new Reach(_ => true) { AddsNotes = true }),
        new(
            "0.2.0",
            new Text("Added: the scope of a row of Torsion", "Добавлено: объём проверки строки листа «Кручение»"),
            new Text(
                "Its verdict now says that it is for the twist alone, not for strength.",
                "Её результат теперь указывает, что проверен только угол закручивания, а не прочность."),
            new Reach(member => member.Entry?.Member is TorsionBlock) { AddsScope = true }),
        new(
            "0.2.0",
            new Text(
                "Added: the physiological and the live deflection limits",
                "Добавлено: физиологический предел прогиба и предел от временных нагрузок"),
            new Text(
                "They are checked where the columns Use and Live limit ask for them.",
                "Они проверяются, если заполнены столбцы «Назначение» и «Предел от временных»."),
            new Reach(Recheck.Beams(beam => beam.Use is not null)) { Added = ["deflection.comfort"] },
            new Reach(Recheck.Beams(beam => beam.LiveLimit is not null)) { Added = ["deflection.live"] }),
        new(
            "0.2.0",
            new Text(
                "Added: cover, fit and spacing of bars, and the rules for stirrups",
                "Добавлено: защитный слой, размещение и шаг стержней, требования к хомутам"),
            new Text(
                "Concrete beams that cannot be built were said to pass.",
                "Проходили железобетонные балки, которые нельзя изготовить."),
            new Reach(Recheck.ConcreteBeams(_ => true)) { Added = ["detailing."], AddsFailures = true }),
        new(
            "0.2.0",
            new Text(
                "Added: anchorage, and the moment on an inclined section",
                "Добавлено: анкеровка и момент в наклонном сечении"),
            new Text(
                "Bars were taken to carry their whole force right up to their ends.",
                "Считалось, что стержни работают с полным усилием до самых концов."),
            new Reach(Recheck.ConcreteBeams(_ => true)) { Added = ["anchorage", "strength.inclined-moment"] }),
        new(
            "0.2.0",
            new Text(
                "Added: torsional strength of concrete beams",
                "Добавлено: прочность железобетонных балок при кручении"),
            new Text("It is checked where a torque is given.", "Она проверяется, если задан крутящий момент."),
            new Reach(Recheck.ConcreteBeams(_ => true)) { Added = ["strength.torsion"] }),
        new(
            "0.2.0",
            new Text(
                "Added: buckling of steel beams, and stability of their webs and flanges",
                "Добавлено: общая устойчивость стальных балок, устойчивость стенок и поясов"),
            new Text(
                "An unbraced beam or a thin web passed, though it buckles long before it yields.",
                "Нераскреплённая балка или тонкая стенка проходили, хотя теряют устойчивость задолго до "
                    + "текучести."),
            new Reach(Recheck.Beams(beam => beam.Steel is not null)) { Added = ["stability."] }),
        new(
            "0.2.0",
            new Text(
                "Added: combined and local stress in steel webs",
                "Добавлено: приведённые и местные напряжения в стальных стенках"),
            new Text(
                "Normal and shear stress were checked only apart, and the stress under supports and forces not at "
                    + "all.",
                "Нормальные и касательные напряжения проверялись только порознь, а напряжения у опор и под силами "
                    + "не проверялись."),
            new Reach(Recheck.Beams(beam => beam.Steel is not null))
            {
                Added = ["strength.combined", "strength.local"],
            }),
    ];
}
