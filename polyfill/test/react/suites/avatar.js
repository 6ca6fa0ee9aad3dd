export const Avatar = () => "real";
