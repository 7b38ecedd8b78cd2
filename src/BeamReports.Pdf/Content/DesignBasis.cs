using BeamReports.Core;
using BeamReports.Core.Checks;
using BeamReports.Core.Model;
using BeamReports.Pdf.Report;

namespace BeamReports.Pdf.Content;

/// <summary>The codes, the signs and every reading of the codes that a sheet may rely on.</summary>
internal static class DesignBasis
{
    private static readonly Text Codes = Text.Of(
        $"{Text.Join(", ", Product.Codes)}. Their rules and figures were taken from secondary sources and not compared with the printed codes; † marks an unconfirmed clause number. x runs from the left end. Loads and deflections are positive down, reactions up, an applied moment clockwise, and a bending moment when it sags. A formula's numbers are in consistent units: kN and m, or N and mm with their powers of ten. Where the codes are silent or their sources differ, they are read as follows:",
        $"{Text.Join(", ", Product.Codes)}. Правила и числовые данные взяты из вторичных источников и с официальным изданием не сверялись; знаком † отмечен неподтверждённый номер пункта. Ось x идёт от левого конца. Положительны нагрузки и прогибы вниз, реакции вверх, внешний момент по часовой стрелке, изгибающий момент при растяжении низа. Числа в формуле даны в согласованных единицах: кН и м либо Н и мм с множителями. Там, где нормы молчат или источники расходятся, принято:");

    private static readonly (Func<BeamCalculation, bool> Applies, Text Reading)[] Readings =
    [
        (c => c.Deflections.Count > 0, new(
            "Deflection is measured from the line through a span's supports, or from an overhang's root. Between the rows of table Д.1 the limit is interpolated in mm. With no room height given, the stricter rows, for rooms up to 6 m, apply. The limit $l$/150 under all loads is not confirmed by a source.",
            "Прогиб отсчитывается от линии опор пролёта, у консоли — от её основания. Между строками табл. Д.1 интерполируется предел в мм. Если высота помещения не задана, приняты более строгие строки (до 6 м). Предел $l$/150 при всех нагрузках источниками не подтверждён.")),
        (c => c.Deflections.Any(finding => finding.Camber != 0), new(
            "Camber is deducted for the appearance limit and the given limit, but not for $l$/150. A rise counts as a sag does.",
            "Строительный подъём вычитается при проверке по эстетическим требованиям и по заданному пределу, но не по пределу $l$/150. Выгиб ограничивается так же, как прогиб.")),
        (c => c.Scheme.IsPatterned, new(
            "All temporary loads of one direction on a span act together or not at all. Permanent loads always act.",
            "Временные нагрузки одного направления в пролёте либо действуют все вместе, либо отсутствуют. Постоянные нагрузки действуют всегда.")),
        (c => c.Scheme.Structure.HasFoundation, new(
            "The foundation is linear (Winkler) and also acts in tension.",
            "Основание линейное (по Винклеру) и работает также на отрыв.")),
        (c => c is ConcreteCalculation, new(
            "A section is cracked where the moment under all loads exceeds $M_crc$. $ψ_s$ is at least 0.2. Cracking never raises the stiffness. Short-term crack width pairs the largest moment with the largest sustained moment of its stretch. Bars of mixed sizes have $d_s$ = Σ$nd$²/Σ$nd$. The strengths of bars are those of the 2018 code as amended.",
            "Трещины есть там, где момент от всех нагрузок больше $M_crc$. Коэффициент $ψ_s$ не менее 0,2. Жёсткость с трещинами не выше, чем без них. Для непродолжительного раскрытия наибольший полный момент сочетается с наибольшим длительным на том же участке. При разных диаметрах $d_s$ = Σ$nd$²/Σ$nd$. Сопротивления арматуры — по редакции 2018 г. с изменениями.")),
        (c => c.Scheme.Beam.Concrete?.Grade == 12.5, new("B12.5 takes the creep coefficient of B10.", "Коэффициент ползучести B12,5 принят как для B10.")),
        (c => c is ConcreteCalculation && c.Scheme.Stretches.Any(s => s.OutlineAt(s.Start) is { TopThickness: > 0 } or { BottomThickness: > 0 }), new(
            "γ of a section with a stretched flange comes from one source, and is rounded to the safe side for an unequal I. A box bends as an I whose web is both walls.",
            "Коэффициент γ сечения с растянутой полкой взят из одного источника; для несимметричного двутавра он округлён в запас. Короб рассчитан как двутавр со стенкой из двух стенок короба.")),
        (c => c is ConcreteCalculation && !c.Scheme.Structure.IsDeterminate, new(
            "State 1 fixes the cracked stretches for all three states, and a stretch acts as cracked only under the sign of moment that cracked it. Crack width takes the larger sustained moment of states 2 and 3. Design forces come from the elastic beam with the uncracked concrete section, without redistribution.",
            "Участки с трещинами определяются состоянием 1 для всех трёх состояний и учитываются только при моменте того знака, который их вызвал. Для ширины трещин принят больший из моментов состояний 2 и 3. Расчётные усилия найдены для упругой балки с полным бетонным сечением, без перераспределения.")),
        (c => c is ConcreteCalculation, new(
            "Strength is checked under all loads with $γ_b1$ = 1, and under the sustained ones with $γ_b1$ = 0.9. Where $x_u$ < 2$a$′, the larger of $R_s$·$A_s$·($h_0$ − $a$′) and the strength without compressed bars is taken.",
            "Прочность проверена на все нагрузки при $γ_b1$ = 1 и на постоянные с длительными при $γ_b1$ = 0,9. При $x_u$ < 2$a$′ принята большая из величин: $R_s$·$A_s$·($h_0$ − $a$′) и прочность без сжатой арматуры.")),
        (c => c is ConcreteCalculation && c.Scheme.Beam.Method != DeflectionMethod.Refined, new(
            "The rules of the methods 'simplified' and 'ndm' rest in part on one source. Crack width always uses $M_crc$ by the formulas.",
            "Правила упрощённого метода и НДМ частично взяты из одного источника. Ширина трещин всегда найдена при $M_crc$ по формулам.")),
        (c => c is ConcreteCalculation { Analysis.ShearDeflection.Bays.Count: > 0 }, new(
            "The rule for shear deformation comes from one source. It applies where $l$/$h$ < 10; an overhang's $l$ is its reach.",
            "Правило учёта сдвига взято из одного источника. Оно применено при $l$/$h$ < 10; для консоли $l$ — её вылет.")),
        (c => c.Scheme.Beam.Steel is not null, new(
            "Steel is elastic, with $γ_c$ = 1 and no plastic reserve. $R_y$ is that of the flange of a rolled profile, or of the thickest plate.",
            "Сталь упругая, $γ_c$ = 1, пластический резерв не учтён. $R_y$ принято по полке проката или по самому толстому листу.")),
    ];

    /// <summary>The whole basis with its heading, for a volume.</summary>
    public static IReadOnlyList<Block> Whole(Language language) => Blocks(_ => true, language, Tone.Normal);

    public static IReadOnlyList<Block> For(BeamCalculation calculation, Language language) => Blocks(applies => applies(calculation), language, Tone.Note);

    private static Block[] Blocks(Func<Func<BeamCalculation, bool>, bool> wanted, Language language, Tone tone)
    {
        var sheet = new SheetWriter(language);
        return
        [
            new Heading(1, sheet.Say("Basis of design", "Основания расчёта")),
            new Paragraph(sheet.Say(Codes), tone),
            new BulletList([.. Readings.Where(item => wanted(item.Applies)).Select(item => sheet.Say(item.Reading))], tone),
        ];
    }
}
