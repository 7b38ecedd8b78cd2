using BeamReports.Excel.Files;

namespace BeamReports.Excel.Headers;

/// <summary>The words of headers. One that ends in * is a stem; the others are whole words or abbreviations.</summary>
internal static class Lexicon
{
    private static readonly (Notion Notion, string Words)[] Entries =
    [
        (Notion.Idle, "на по в во у с со для и или or при над под из of the per at on in for and over by along"),
        (Notion.Idle, "исходн* данн* data input геометр* geometr* характеристик* properties сведени* details"),
        (Notion.Idle, "принят* фактич* факт проектн* provided prov actual adopted applied действующ* приложен*"),
        (Notion.Idle, "состав тяжел* воздуха air относительн* relative сбор"),
        (Notion.Element, "балк* балок ригел* прогон* перемыч* элем* эл конструкци* издели*"),
        (Notion.Element, "beam* member* girder* joist* lintel* purlin* element*"),
        (Notion.Mark, "марка марки маркир* mark marks id tag label ref reference идентификатор* designation"),
        (Notion.Position, "поз позици* pos position* item"),
        (Notion.Ordinal, "№ номер* ном пп no nr num number"),
        (Notion.Name, "наимен* назван* имя name* описани* description desc источник* source"),
        (Notion.Drawing, "черт чертеж* лист листа обозначени* обозн шифр серия гост км кж кмд"),
        (Notion.Drawing, "drawing* dwg drg sheet symbol"),
        (Notion.Storey, "этаж* эт отм отметк* уровень ярус storey* story level* elevation"),
        (Notion.Axes, "оси ось осях осям осей осями располож* местополож* axis axes grid* location"),
        (Notion.Mass, "масс* mass"),
        (Notion.Volume, "объем* расход* volume vol"),
        (Notion.Note, "прим примеч* коммент* note notes comment* remark*"),
        (Notion.Parameter, "параметр* показател* parameter* property"),
        (Notion.Span, "пролет* прол span*"),
        (Notion.Length, "длин* дл length* len"),
        (Notion.Clear, "свету проем* clear"),
        (Notion.Overhang, "консол* конс вылет* свес* overhang* cantilever*"),
        (Notion.Scheme, "схем* статическ* услови* закреплен* креплени* сопряжени* граничн*"),
        (Notion.Scheme, "scheme system condition* fixity boundary static*"),
        (Notion.Support, "опор* оп приопорн* надопорн* support*"),
        (Notion.Bearing, "опирани* bearing*"),
        (Notion.Left, "лев левы* лева* лево* слева left"),
        (Notion.Right, "прав правы* права* право* справа right"),
        (Notion.Start, "начал* нач start* begin*"),
        (Notion.End, "конец конц* кон конечн* край края краю торц* end ends tip"),
        (Notion.From, "от from"),
        (Notion.To, "до to"),
        (Notion.Middle, "середин* посередине mid midspan middle central"),
        (Notion.Distance, "расст* привязк* координат* положени* место точк* distance* dist offset coordinate*"),
        (Notion.Centroid, "центр* цт тяжести centroid centre center"),
        (Notion.Section, "сеч сечен* section* sect cross участ*"),
        (Notion.Size, "размер* разм габарит* size* dimension* dim dims"),
        (Notion.Width, "шир ширин* width* breadth"),
        (Notion.Height, "выс высот* height* depth* глубин*"),
        (Notion.Thickness, "толщ* thick* thk"),
        (Notion.Flange, "полк* полок пояс* flange*"),
        (Notion.Web, "ребр* стенк* web rib"),
        (Notion.Profile, "профил* проф прокат* сортамент* двутавр* швеллер* profile* shape channel*"),
        (Notion.Kind, "тип типа вид вида форма type kind"),
        (Notion.Room, "помещени* room"),
        (Notion.Material, "матер* мат material* matl"),
        (Notion.Concrete, "бетон* бет concrete conc"),
        (Notion.Steel, "сталь стали стальн* металл* steel"),
        (Notion.Class, "класс* кл class grade"),
        (Notion.Strength, "прочност* сжатие сопротивлени* strength resistance"),
        (Notion.Modulus, "модул* упругост* modulus elastic* young*"),
        (Notion.Inertia, "инерци* inertia"),
        (Notion.Bars, "арм* стерж* ст bar bars rebar* reinf* rft"),
        (Notion.Working, "рабоч* раб основн* осн растянут* main tension tensile"),
        (Notion.Bottom, "низ низа низу ниж* снизу понизу внизу bottom bot btm lower sagging"),
        (Notion.Top, "верх* сверху поверху вверху сжат* монтажн* top upper compression hogging hanger*"),
        (Notion.Stirrups, "хом* stirrup* link links ties"),
        (Notion.Transverse, "попер* transverse"),
        (Notion.Longitudinal, "прод продольн* longitudinal"),
        (Notion.Count, "кол колво кво колич* число шт штук count qty quantity pcs nos"),
        (Notion.Diameter, "диам* ø ⌀ ∅ ф φ dia diam*"),
        (Notion.Legs, "ветв* ветк* веток срез* leg legs"),
        (Notion.Spacing, "шаг шага шагом между spacing* pitch centres centers crs cc"),
        (Notion.Cover, "защ* слой слоя сл зс cover"),
        (Notion.Area, "площад* area"),
        (Notion.Load, "нагр* интенсивност* load loads loading* intensity"),
        (Notion.Value, "знач* величин* value* magnitude"),
        (Notion.Unit, "ед единиц* изм измерени* размерност* unit units each одного одной"),
        (Notion.Case, "загруж* длительност* характер категори* case duration category nature"),
        (Notion.Permanent, "пост постоян* permanent perm dead dl"),
        (Notion.Live, "врем* вр полез* эксплуатац* переменн* людей live ll imposed variable occupancy"),
        (Notion.LongTerm, "длит* long longterm sustained"),
        (Notion.ShortTerm, "кратк* кр short shortterm"),
        (Notion.Snow, "снег* snow"),
        (Notion.Wind, "ветр* ветер wind"),
        (Notion.Characteristic, "норм* characteristic char unfactored service sls nominal"),
        (Notion.Design, "расч расчетн* design factored ultimate uls effective eff"),
        (Notion.Total, "полн* общ* сумм* итог* всего всех total overall sum full"),
        (Notion.Distributed, "распр* равномерн* равном погон* пог линейн* distributed uniform* udl line linear"),
        (Notion.Point, "соср* точечн* point concentrated"),
        (Notion.Force, "сила силы сил груз груза force"),
        (Notion.Structure, "стен стена стены перегород* плит* кровл* покрыти* пол пола полы полов стяжк*"),
        (Notion.Structure, "кладк* настил* потол* отделк* огражд* парапет* утеплител* фасад*"),
        (Notion.Structure, "wall walls partition* slab roof roofing finish* screed masonry ceiling cladding"),
        (Notion.Structure, "superimposed super sdl sidl"),
        (Notion.Floor, "перекрыти* floor"),
        (Notion.Extra, "доп дополнительн* additional extra"),
        (Notion.Own, "собств* соб own self"),
        (Notion.Weight, "вес веса весом weight wt"),
        (Notion.WithOwnWeight, "withownweight"),
        (Notion.Factor, "коэф* кт factor coefficient coef coeff"),
        (Notion.Reliability, "надеж* перегрузк* safety partial"),
        (Notion.Combination, "сочетани* combination"),
        (Notion.Tributary, "грузов* гр полос* сбора tributary trib loaded"),
        (Notion.Effort, "усили* внутренн* forces internal actions"),
        (Notion.Moment, "момент* мом изгиб* изг moment* bending"),
        (Notion.Shear, "перерезывающ* shear"),
        (Notion.Axial, "осев* axial"),
        (Notion.Torque, "крутящ* кручени* torque torsion*"),
        (Notion.Max, "макс* наибольш* max maximum"),
        (Notion.Limit, "предел* пред допуст* допуск* limit* allowable allow permissible"),
        (Notion.Deflection, "прогиб* deflection* defl"),
        (Notion.Camber, "подъем* строительн* стр выгиб* camber precamber"),
        (Notion.Bracing, "раскреп* связ* bracing brace* unbraced unrestrained restraint* lateral"),
        (Notion.Stiffeners, "жесткост* ребер stiffener*"),
        (Notion.Humidity, "влажн* humidity rh"),
        (Notion.Service, "работы"),
    ];

    private static readonly Dictionary<string, Notion> Words = Index(isStem: false);
    private static readonly Dictionary<string, Notion> Stems = Index(isStem: true);

    /// <summary>By the whole word, or else by its longest stem.</summary>
    public static Notion? Find(string word)
    {
        string key = Spelling.Fold(word);
        if (Words.TryGetValue(key, out Notion whole))
        {
            return whole;
        }

        for (int length = key.Length; length >= 3; length--)
        {
            if (Stems.TryGetValue(key[..length], out Notion notion))
            {
                return notion;
            }
        }

        return null;
    }

    private static Dictionary<string, Notion> Index(bool isStem)
    {
        Dictionary<string, Notion> index = [];
        foreach ((Notion notion, string words) in Entries)
        {
            foreach (string word in words.Split(' ').Where(word => word.EndsWith('*') == isStem))
            {
                index.TryAdd(Spelling.Fold(word.TrimEnd('*')), notion);
            }
        }

        return index;
    }
}
