//! What the names in a header mean.

use crate::{
    cells::{
        code::{letter_number, ordinal},
        numbers::number,
        states::is_placeholder,
        words::{among, distinct, has_digit, mentions, simplified},
    },
    description::Key,
};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Role {
    Location,
    /// `code`, `name`: the location, unless a better name says otherwise.
    Code,
    /// Racks with different values never share a crane.
    Site,
    /// Racks with different values may share one.
    Zone,
    Aisle,
    /// One face of racking. Two of them usually share a crane.
    Bank,
    /// `row`, `rack`: the aisle in some systems, a bank or a level in others.
    Rack,
    Side,
    Column,
    Level,
    /// `x`, `y` or `z`.
    Axis,
    Depth,
    Occupied,
    Empty,
    /// Open if no other column tells of loads, and otherwise perhaps only usable.
    Available,
    Status,
    Quantity,
    Item,
    /// A pallet or a tote. Unlike an item, it is in its bin even with a quantity of zero.
    Carrier,
    /// A demand class, such as A, B or C.
    Class,
    Blocked,
    Usable,
    /// A sign that the rows are orders or movements.
    Order,
    /// A lot or a description. It has no bearing on a move, but an open bin should not have it.
    LoadDetail,
    /// A unit, a size, a user or a date. It may still forbid a move: only its values can tell.
    Attribute,
}

impl Role {
    pub fn tells_of_loads(self) -> bool {
        use Role::*;
        matches!(self, Occupied | Empty | Available | Status | Quantity | Item | Carrier | Blocked | Usable)
    }

    /// Whether a column keeps this role once the user has named it under that key.
    pub fn agrees_with(self, key: &Key) -> bool {
        use Role::*;
        match key {
            Key::Location => matches!(self, Location | Code),
            Key::Aisle => matches!(self, Aisle | Bank | Rack | Axis),
            Key::Side => matches!(self, Side | Bank | Axis),
            Key::Column => matches!(self, Column | Axis),
            Key::Level => matches!(self, Level | Axis),
            Key::Depth | Key::InBay => matches!(self, Depth | Axis),
            Key::Area(_) => matches!(self, Site | Zone | Rack | Location),
            Key::Class => self == Class,
            Key::Occupancy | Key::Blocked(_) | Key::Item | Key::Direction | Key::Quantity => self.tells_of_loads(),
            _ => false,
        }
    }

    /// Whether a column with these cells can be what its name says. `Full code` holds no flags.
    pub fn fits<'a>(self, cells: impl Iterator<Item = &'a str> + Clone) -> bool {
        let filled = || cells.clone().filter(|cell| !cell.is_empty());
        let holds_codes = || {
            let codes = || filled().filter(|cell| has_digit(cell) && number(cell).is_none());
            2 * codes().count() > filled().count() && distinct(codes(), 10).len() == 10
        };
        match self {
            Self::Occupied | Self::Empty | Self::Available | Self::Quantity => !holds_codes(),
            Self::Aisle | Self::Bank | Self::Side => !cells.clone().all(is_placeholder),
            Self::Column | Self::Level => 2 * filled().filter(|cell| is_label(cell)).count() >= filled().count().max(1),
            _ => true,
        }
    }
}

/// Of a column or a level.
pub(super) fn is_label(cell: &str) -> bool {
    ordinal(cell).or(letter_number(cell)).is_some()
}

/// As `simplified` writes them.
const NAMES: [(Role, &str); 24] = [
    (
        Role::Location,
        "location loc bin slot address lagerplatz platz stellplatz lagerfach lagerort locatie emplacement adresse ubicacion \
      hueco ubicazione 货位 库位 储位 仓位",
    ),
    (Role::Code, "code id position pos name label barcode posicion posizione codigo 编码 位置"),
    (
        Role::Site,
        "site plant warehouse whse wh building facility branch storagetype sttype stortype storagearea crane srm werk \
      standort lager lagertyp lagerbereich halle rbg magazijn entrepot magasin transstockeur almacen planta centro transelevador \
      magazzino 仓库 工厂 堆垛机",
    ),
    (Role::Zone, "zone area section bereich zona 库区 区域"),
    (Role::Aisle, "aisle gang gasse allee pasillo corsia 巷道"),
    (Role::Bank, "bank rackrow regalzeile regalreihe 排"),
    (Role::Rack, "row rack reihe zeile regal rij rangee fila estanteria 货架"),
    (Role::Side, "side lr face seite zijde kant cote lado lato 侧"),
    (Role::Column, "column col bay stack spalte saule feld kolom colonne travee columna modulo colonna 列"),
    (Role::Level, "level lvl tier shelf ebene etage niveau nivel livello 层"),
    (Role::Axis, "x y z"),
    (Role::Depth, "depth deep tiefe diepte profondeur profundidad fondo 深度 深位"),
    (
        Role::Occupied,
        "occupied occupancy full filled used inuse loaded notempty belegt besetzt voll bezet occupe ocupado ocupada \
      occupato 占用 是否占用 有货",
    ),
    (
        Role::Empty,
        "empty free open vacant unoccupied unused notoccupied leer frei unbelegt leeg vrij vide libre vacio vacia vuoto \
      libero 空闲 是否空闲",
    ),
    (Role::Available, "available avail availability verfugbar beschikbaar disponible dispo disponibile 可用"),
    (Role::Status, "status state stockstatus zustand statut etat estado stato 状态 货位状态 库位状态"),
    (
        Role::Quantity,
        "quantity qty stock onhand onhandqty units pcs pieces menge bestand anzahl aantal quantite qte cantidad existencias \
      quantita 数量 库存 库存数量",
    ),
    (
        Role::Item,
        "item sku article artikel articulo articolo material номенклатура matnr product produkt produit producto part content contents \
      物料 商品 货品",
    ),
    (
        Role::Carrier,
        "pallet palette palet lpn licenseplate hu handlingunit sscc load unitload unitid storageunit tote ladeeinheit 托盘",
    ),
    (Role::Class, "abc class abcclass velocity velocityclass klasse abcklasse classe clase 分类"),
    (
        Role::Blocked,
        "pb rb lock hold onhold disabled inactive damaged unavailable outofservice noputaway nopick frozen allocated \
      incoming defekt 停用",
    ),
    (
        Role::Usable,
        "active enabled usable unblocked unlocked allowputaway putawayallowed allowpick pickable aktiv actif activo activa 启用",
    ),
    (
        Role::Order,
        "order orderline salesorder picklist delivery shipment transaction movementtype task warehousetask qtypicked sourcebin destinationbin auftrag bestellung lieferung \
      bewegungsart commande pedido ordine 订单",
    ),
    (
        Role::LoadDetail,
        "description desc lot batch serial expiry expirydate bestbefore supplier price value bezeichnung beschreibung \
        charge mhd designation libelle descripcion lote 名称 描述 批次",
    ),
];
/// A name with one of these anywhere in it blocks bins: `Putaway block`, `Auslagersperre`.
const BLOCKING_STEMS: &str =
    "block locked lockcode lockreason gesperrt sperr blok bloq blocc blocage reserved reserviert quarant 锁 冻结 禁";
// These three are as `mentions` takes them.
const MEASURES: &str = "uom me unit units measure *einheit unite unidad* unita eenheid *单位* weight *gewicht poids peso *重量* \
    volume volumen vol cube cbm *体积*";
const USERS: &str = "user username operator by benutzer* anwender bearbeiter von utilisateur par usuario \
    por utente gebruiker *用户* *操作人* *操作员* checkdigit";
const TIMES: &str = "time times timestamp date dates datetime day second seconds minute minutes *zeit zeitpunkt \
    zeitstempel *datum horodat* heure fecha hora data ora tijd* czas дата время *时间* *时刻* *日期* *日時* *時刻* *日付*";
const PREFIXES: &str = "is has ist storage bin location slot rack current total item material product coord pos";
const SUFFIXES: &str = "id no nr number nummer num code name flag indicator onhand coord coordinate pos 号 编号 编码";

pub(super) fn role(name: &str) -> Option<Role> {
    role_by_whole_name(name)
        .or_else(|| (mentions(name, MEASURES) || names_a_time_or_user(name)).then_some(Role::Attribute))
}

pub(super) fn names_a_time_or_user(name: &str) -> bool {
    names_a_time(name) || mentions(name, USERS)
}

pub(super) fn names_a_time(name: &str) -> bool {
    let glued = simplified(name);
    mentions(name, TIMES) || (glued.ends_with("date") || glued.ends_with("time")) && !glued.ends_with("update")
}

pub(super) fn may_forbid_a_move(name: &str) -> bool {
    matches!(role(name), Some(Role::Blocked | Role::Usable | Role::Status))
}

fn role_by_whole_name(name: &str) -> Option<Role> {
    let name = simplified(name);
    if let Some(start) = BLOCKING_STEMS.split(' ').filter_map(|stem| name.find(stem)).min() {
        let before = name[..start].trim_start_matches("is");
        let is_negated = among(before, "un no de des s ent")
            || ["not", "non", "nicht", "未", "非", "不"].iter().any(|word| before.ends_with(word));
        return Some(if is_negated { Role::Usable } else { Role::Blocked });
    }
    let without_prefix = PREFIXES.split(' ').filter_map(|prefix| name.strip_prefix(prefix));
    [name.as_str()].into_iter().chain(without_prefix).find_map(|stem| {
        let without_suffix = SUFFIXES.split(' ').filter_map(|suffix| stem.strip_suffix(suffix));
        let mut forms = [stem].into_iter().chain(without_suffix);
        forms.find_map(|form| NAMES.iter().find(|(_, names)| among(form, names)).map(|&(role, _)| role))
    })
}

/// Whether a column of this name may count the pallets that stand side by side in a bay.
pub(super) fn names_a_place_in_a_bay(name: &str) -> bool {
    let name = simplified(name);
    let stem = ["no", "nr", "number", "inbay"].iter().find_map(|suffix| name.strip_suffix(suffix)).unwrap_or(&name);
    among(
        stem,
        "position pos subposition palletposition bayposition slot place spot platz stellplatz fach alveole posn posicion posizione 位",
    )
}
